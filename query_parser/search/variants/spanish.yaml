# How Spanish may rephrase a term. Words and suffixes are written without accents.

# Words of one stem are related if their suffixes are in the same set. An adjective is given in the masculine.
# Two nouns are related only if one is among the `actions`, which name a doing or a doer.
# A hyphen is the bare stem.
suffix-sets:
  - id: relational
    why: The adjective of a thing.
    examples: atmósfera/atmosférico hospital/hospitalario farmacia/farmacéutico proteína/proteico retina/retiniano
    nouns: "- o a e ia io is es ina ura atura"
    adjectives: al ar ial ual iar ico atico etico istico eutico ario erio ero oso inoso uoso eo iano ano ino eno il icio iaco
      aceo ense eño ivo itivo ativo orio ado ido oideo es
  - id: quality
    why: The adjective of an abstract noun.
    examples: comunidad/comunitario sociedad/social universidad/universitario
    nouns: idad edad dad
    adjectives: itario etario al
  - id: action
    why: What comes from one verb.
    examples: educación/educativo nutritivo/nutricional monitoreo/monitorización
    actions: acion icion ucion cion ion izacion ificacion amiento imiento aje eo
    adjectives: ativo itivo utivo tivo ivo acional icional cional ional ador idor edor tor or atorio itorio torio orio
      ante ente iente ado ido izado izador izante ario icio al
  - id: bare-action
    why: Some nouns name an action with no suffix.
    examples: trasplante/trasplantación transporte/transportador
    nouns: o a e
    actions: acion amiento aje
    adjectives: ador ante
  - id: agent
    why: What does something.
    examples: bloqueador/bloqueante
    actions: ador ante
  - id: state
    why: The state of being so.
    examples: fluorescencia/fluorescente
    nouns: ancia encia
    adjectives: ante ente iente
  - id: greek
    why: Greek nouns change their last consonant.
    examples: análisis/analítico autismo/autístico neoplasia/neoplásico
    nouns: sis sia smo
    adjectives: tico sico stico
  - id: latin
    why: Latin nouns in -men change their vowel.
    examples: abdomen/abdominal crimen/criminal
    nouns: en
    adjectives: inal inico inoso
  - id: husbandry
    why: The raising of something.
    examples: agricultura/agrícola
    nouns: cultura
    adjectives: cola
  - id: origin
    why: What a thing gives rise to.
    examples: odontógeno/odontogénico
    nouns: genesis genia
    adjectives: geno genico genetico
shortest-stem: 4
# From this length on a stem is a technical word, which is the same with any plain ending: dextrán, dextrano.
shortest-technical-stem: 6
plain-endings: "- o a e is ia"
# What a stem may turn into: diente, dental; puerto, portuario; bosque, boscoso.
stem-changes: [[ie, e], [ue, o], [qu, c], [z, c]]

# The letters in which two accepted spellings of a long word differ: radiactivo, radioactivo.
spelling-changes: [[ge, je], [gi, ji], [oa, a], [oo, o], [ee, e], [ii, i], [rr, r], [ps, s], [bs, s], [ns, s], [pt, t],
  [post, pos], [k, qu], [ze, ce], [zi, ci]]
shortest-with-two-spellings: 8

# Nouns whose adjective is taken from Latin or Greek, or has too short a stem for the rules.
learned-adjectives:
  agua: acuatico hidrico acuoso
  aire: aereo
  año: anual
  boca: bucal oral
  bosque: forestal
  cabeza: cefalico
  calor: termico
  campo: rural
  ciencia: cientifico
  ciudad: urbano
  corazon: cardiaco
  costa: costero
  cuerpo: corporal
  derecho: juridico
  dinero: monetario
  escuela: escolar
  estado: estatal
  estomago: gastrico
  ferrocarril: ferroviario
  gen: genico genetico
  gobierno: gubernamental
  guerra: belico
  higado: hepatico
  hueso: oseo
  iglesia: eclesiastico
  isla: insular
  juventud: juvenil
  leche: lacteo
  lengua: linguistico
  ley: legal
  lluvia: pluvial
  luna: lunar
  mar: marino maritimo
  medicina: medico
  moneda: monetario
  mujer: femenino
  nariz: nasal
  niño: infantil
  oido: auditivo
  ojo: ocular
  pesca: pesquero
  piel: cutaneo
  rio: fluvial
  riñon: renal
  salud: sanitario
  sangre: sanguineo
  sol: solar
  tiempo: temporal
  tierra: terrestre
  trabajo: laboral
  vaso: vascular
  vena: venoso
  viento: eolico
  virus: viral virico

# The feminine ending of a noun for a person, and the masculine. The general word list tells niña from puerta.
feminines: [[a, o], [a, ""], [a, e], [triz, tor], [esa, e], [esa, ""], [isa, a]]
# These are always for people, whether or not that list has the word.
feminines-of-people: ologa ografa onoma actriz

articles: <definite-articles> <indefinite-articles>
prepositions: <prepositions>
contractions: al del
coordinators: <coordinators>
copulatives: <copulatives>
negations: "no"
# It may stand for any weak preposition, as may an adjective. Two other weak ones do not stand for each other.
neutral-preposition: de
weak-prepositions: a con en para por sobre
# Whoever types one of these between two words means it: "trabajo con niños" is no trabajo infantil.
meant-when-typed: a con
# This one is always meant when it is typed: "obras sobre arte" are no obras de arte.
topics: sobre
# Before a name these tell a direction, and are not weak: exportaciones a China.
directions: a para por
# The words for letters, which name a variety and never head a term: sinucleína gamma.
greek-letters: alfa beta gamma delta epsilon kappa lambda sigma omega
roman-numerals: ii iii iv vi vii viii ix xi xii
# A phrase with one of these moves as freely as an adjective: receptor de tipo II.
classifiers: tipo clase
# The head of a chemical name may come last: uridina monofosfato.
chemical-head: '(...asa|fato|onato|ianato|itrato|etato|ilato|[a-z]{3}[dfrm]uro|oxido)s?$'
# These adjectives take the phrase after them, so a term does not go on past one: zona libre de humo.
governing-adjectives: libre exento carente falto ajeno contrario distinto diferente independiente dependiente procedente
  rico pobre lleno propio capaz resistente sensible similar semejante relativo referente anterior posterior previo
  cercano proximo apto util necesario responsable
# Plurals that grammars list for having a sense which their singular lacks. A keyword in the other number is in doubt.
plurals-with-own-sense: alturas anteojos bienes celos cortes deberes derechos efectos esposas facciones fuerzas grillos
  haberes honores humanidades letras medios memorias modales partes restos valores
participle-endings: ado ido nte
# Endings by which a word that the dictionary lacks is taken for an adjective.
adjective-endings: ico al ar ivo oso ado ido ble nte ario orio ano ense
