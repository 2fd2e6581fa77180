# The base lexicon: the closed classes, and the general words of questions. In a list, _ joins a locution, = gives a
# word's lemma, and <name> is a class of morphology/rules/closed_classes.yaml.
code: es
categories: {noun: N, adjective: ADJ, proper: NAME, acronym: NAME, foreign: NAME, other: NAME, verb: INF, adverb: ADV}
closed: SYM WHG DET PRON CL PREP CONJ SUB REL WHOSE WHD WHP WHA DEG NEG BE HAVE NUM COMMA PUNCT THAN
# Spanish needs none here: `inflects-as` gives a noun or an adjective its forms by the rules of the dictionary.
inflections: {}
words:
  - {tag: DET, gender: m, number: sg, words: <determiners-m-sg>}
  - {tag: DET, gender: f, number: sg, words: <determiners-f-sg>}
  - {tag: DET, gender: m, number: pl, words: <determiners-m-pl>}
  - {tag: DET, gender: f, number: pl, words: <determiners-f-pl>}
  - {tag: DET, words: <determiners-sg> <determiners-pl>}
  # Of two readings with one tag and score, the later wins. So these give todas and otras their masculine lemma.
  - {tag: DET, inflects-as: adjective, words: todo otro mucho poco nuestro vuestro tanto cierto}
  - {tag: PRON, score: "0.5", words: todo todos todas otro otra otros otras uno una muchos muchas algunos algunas alguno
      ambos este esta ese esa estos estas ninguno ninguna cualquiera mucho poco}
  - {tag: PRON, words: <subject-pronouns> <neuter-pronouns> <indefinite-pronouns> tú él ella=él ello=él ellos=él ellas=él
      nosotras mí ti sí}
  - {tag: CL, words: <clitics> te}
  - {tag: CL, score: "0", words: lo la los las}
  - {tag: PREP, words: <prepositions> <prepositional-locutions> <loose-locutions>}
  - {tag: PREP, score: "-1", words: hace}
  - {tag: CONJ, words: <coordinators> <adversatives> así_como}
  - {tag: SUB, words: <subordinators> para_que antes_de_que después_de_que ya_que hasta_que mientras_que
      sin_que a_pesar_de_que una_vez_que desde_que}
  - {tag: SUB, score: "0.8", words: cuando}
  - {tag: SUB, score: "0", words: como que}
  - {tag: REL, words: que}
  - {tag: REL, score: "0.8", words: <relatives>}
  - {tag: WHOSE, inflects-as: adjective, words: cuyo}
  - {tag: THAN, score: "0", words: que}
  - {tag: WHD, words: <which-words> <how-many-words>}
  - {tag: WHP, words: <which-words> <who-words> <how-many-words>}
  - {tag: WHA, words: dónde adónde cuándo cómo por_qué para_qué}
  - {tag: WHG, score: "2", words: qué_tan cuán cómo_de}
  - {tag: NEG, words: "no"}
  - {tag: DEG, words: <degree-adverbs>}
  - {tag: DEG, score: "2", words: más_de menos_de al_menos a_el_menos por_lo_menos}
  - {tag: ADV, score: "0.5", words: más menos mucho poco mejor solo}
  - {tag: ADV, words: <adverbs> todavía tampoco ahora ayer luego entonces ahí bien mal así tarde quizá quizás jamás acá allá
      encima sólo pronto además incluso a_menudo a_veces por_favor por_primera_vez por_última_vez de_nuevo en_general
      en_total sobre_todo por_ejemplo hoy_en_día}
  - {tag: NUM, words: <cardinals>}
  - {tag: SYM, words: "% $ € ° ² ³ + ="}
  - {tag: NUM, score: "0.6", words: cero millón millones=millón}
  - {tag: COMMA, words: ", ; : ( )"}
  - {tag: BE, lemma: ser, words: soy eres es somos son era eran fue fueron será serán sería serían sea sean fuese fui fuimos fuera fueran}
  - {tag: BE, lemma: estar, words: estoy estás está estamos están estaba estaban estuvo estuvieron estará estarán estaría esté estén estuve}
  - {tag: HAVE, lemma: haber, words: he has ha hemos han había habían habrá habrán habría habrían haya hayan hubiera hubieran hubiese}
  - {tag: V, lemma: haber, score: "2", words: hay hubo}
  - {tag: V, lemma: ir, words: voy vas va vamos van iba iban irá irán vaya}
  - {tag: V, lemma: ir, score: "0", words: fue fueron fui fuimos}
  - {tag: V, lemma: dar, words: doy das da damos dan dio dieron daba daban dará}
  - {tag: V, lemma: ver, words: veo ves ve vemos ven vio vieron veía veían verá}
  - {tag: V, lemma: decir, words: di}
  - {tag: V, lemma: saber, words: sé, score: "0"}
  - {tag: V, lemma: hacer, words: hizo haz hago}
  - {tag: V, lemma: querer, words: quisiera}
  - {tag: V, lemma: tener, words: tengo ten}
  - {tag: INF, words: ser estar haber ir dar ver oír}
  - {tag: GER, words: siendo=ser estando=estar habiendo=haber yendo=ir dando=dar viendo=ver pudiendo=poder}
  - {tag: PART, words: sido=ser estado=estar habido=haber ido=ir}
  - {tag: PART, inflects-as: adjective, words: dado=dar visto=ver hecho=hacer dicho=decir puesto=poner escrito=escribir
      abierto=abrir descubierto=descubrir cubierto=cubrir muerto=morir vuelto=volver resuelto=resolver
      compuesto=componer propuesto=proponer expuesto=exponer dispuesto=disponer previsto=prever descrito=describir
      inscrito=inscribir roto=romper}
  - {tag: N, gender: m, inflects-as: noun, words: año día mes siglo tiempo nombre número tipo lugar estado país río punto
      lago monte mundo grupo ejemplo caso motivo objetivo propósito resultado tamaño total porcentaje término título
      autor libro artículo documento informe tema trabajo estudio proyecto papel cargo miembro presidente equipo
      partido juego premio precio valor nivel uso origen habitante hombre momento periodo período modo método cambio
      efecto problema sistema programa proceso acuerdo centro norte sur este oeste rey líder dato
      enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre hecho puesto mercado sentido
      contenido pasado precio final poder censo}
  - {tag: N, gender: f, inflects-as: noun, words: persona gente mujer ciudad capital población área superficie densidad
      altura longitud montaña región zona parte vez fecha edad época década hora semana cantidad mayoría forma manera
      causa razón diferencia función clase cosa palabra obra publicación información empresa compañía ley guerra
      teoría fuente lista frontera medida pregunta respuesta lengua escuela universidad organización
      casa vida historia especie entrada salida llegada temporada comida marca causa cuenta muestra prueba calle}
  - {tag: ADJ, inflects-as: adjective, words: grande pequeño alto bajo largo corto ancho nuevo viejo antiguo bueno malo mayor
      menor mejor peor primero segundo tercero último principal importante mismo propio único común reciente actual
      anterior siguiente posible necesario famoso general máximo mínimo medio diferente distinto disponible
      cuarto quinto sexto séptimo octavo noveno décimo solo libre fuerte fácil difícil joven claro lleno blanco negro rojo
      verde excelente próximo pleno verdadero numeroso diverso presente}
  - {tag: ADJ, number: sg, words: gran primer=primero tercer=tercero buen=bueno}

# A verb, then the pronouns that may be attached to it.
enclitics: {pattern: "(..+?)(me|te|se|nos|os(?=$|l))?(l[oae]s?)?", hosts: V INF GER, tag: CL}

# How a lemma is guessed from a form. For each tag, the first pattern that matches is replaced.
lemmas:
  N:
    - {find: "([^aeiou])ones$", put: '\1ón'}
    - {find: "iones$", put: ión}
    - {find: "([aeiou])ces$", put: '\1z'}
    - {find: "(?<=..)eses$", put: és}
    - {find: "([aeiou][lrndy]|[íú])es$", put: '\1'}
    - {find: "(?<=.[aeo])s$|(?<=[^v]é)s$", put: ""}
  ADJ:
    - {find: "([dts]or)(a|as|es)$", put: '\1'}
    - {find: "(?<=...)(es|és)(a|as|es)$", put: és}
    - {find: "(ista|ícola|ígena|[ií]ota|crata|nauta|cida)s?$", put: '\1'}
    - {find: "[oa]s?$", put: o}
    - {find: "([aeiou])ces$", put: '\1z'}
    - {find: "([aeiou][lrn]|í)es$", put: '\1'}
    - {find: "(?<=e)s$", put: ""}
  PART:
    - {find: "ad[oa]s?$", put: ar}
    - {find: "(ec|nd|[^t]en|[ae]|ed|met|olv)[ií]d[oa]s?$", put: '\1er'}
    - {find: "[ií]d[oa]s?$", put: ir}
  GER:
    - {find: "[aá]ndo((me|te|se|nos)?(l[oae]s?)?)$", put: ar}
    - {find: "(ec|nd)i[eé]ndo((me|te|se|nos)?(l[oae]s?)?)$", put: '\1er'}
    - {find: "[iy][eé]ndo((me|te|se|nos)?(l[oae]s?)?)$", put: ir}
  INF:
    - {find: "(?<=[aei]r)(me|te|se|nos|os)?(l[oae]s?)?$", put: ""}
  V:
    - {find: "(ec|nd)(en?|ió|ieron|ían?|iera)$", put: '\1er'}
    - {find: "([aei]r)(án?|ían?|emos|é)$", put: '\1'}
    - {find: "uy(en?|ó|eron)$", put: uir}
    - {find: "(?<=[cnp])i(ó|aron)$", put: iar}
    - {find: "(ió|ieron|ían?|ieran?|imos|í|en?)$", put: ir}
    - {find: "(ó|aron|aban?|amos|aran?|an?|é|o)$", put: ar}

# The part of speech of each tag in Universal Dependencies.
universal: {N: NOUN, NAME: PROPN, ADJ: ADJ, PART: VERB, V: VERB, INF: VERB, GER: VERB, BE: AUX, HAVE: AUX, ADV: ADV,
  DEG: ADV, NEG: ADV, DET: DET, PRON: PRON, CL: PRON, PREP: ADP, CONJ: CCONJ, SUB: SCONJ, THAN: SCONJ, REL: PRON,
  WHOSE: DET, WHD: DET, WHP: PRON, WHA: ADV, WHG: ADV, NUM: NUM, SYM: SYM, COMMA: PUNCT, PUNCT: PUNCT}
# With `before`, an exception holds only if one of the next two words has such a tag.
universal-exceptions:
  - {tag: V, lemmas: poder deber soler, before: INF, upos: AUX}
  - {tag: INF, lemmas: ser estar haber, upos: AUX}
  - {tag: GER, lemmas: ser estar haber, upos: AUX}
  - {tag: PART, lemmas: ser estar, upos: AUX}
  - {tag: DET, lemmas: lo, upos: PRON}
  - {tag: REL, lemmas: donde, upos: ADV}
# A learnt lexicon does not overrule the settled tags, on which the rules are surer than treebanks are consistent.
# Then come the tags that each of its parts of speech may be. The first is for a word that has none of them.
settled-tags: PREP NUM
learnt-tags: {NOUN: N, PROPN: NAME N, ADJ: ADJ PART, VERB: V INF GER PART BE HAVE, AUX: V BE HAVE INF GER PART}

# For each tag, the first rule that matches. A guess loses 1.5 if some layer knows the word.
guesses:
  - {tag: PUNCT, if: '^\W+$|^_', score: "9", layer: base}
  - {tag: ADV, if: ...mente$, score: "3"}
  - {tag: N, if: "(ci[oó]n|si[oó]n|dad|miento|ismo|ncia|aje)$", number: sg, score: "2"}
  - {tag: N, if: "(ciones|siones|dades|mientos|ismos|ncias|ajes)$", number: pl, score: "2"}
  - {tag: N, if: "(ó|aron|ieron|aban|ían|ando|iendo|[^g]..[^r]amos)$", score: "-1"}
  - {tag: N, if: "[^siuáéíóú]s$", number: pl, score: "0.6"}
  - {tag: N, if: '\w', score: "0.6"}
  - {tag: ADJ, if: "(ic|os|iv|ari|an|ísim|eñ)[oa]s?$|(al|ar)(es)?$|(ble|nte|ense|ista)s?$|..(és|esa)$", score: "0.6"}
  - {tag: ADJ, if: "[aeolrzsí]$", score: "-0.4"}
  - {tag: PART, if: "..[aií]d[oa]s?$", score: "0.8"}
  - {tag: GER, if: "..(ando|iendo|yendo)$|(ándo|iéndo)(se|l[oae]s?)$", score: "1"}
  - {tag: INF, if: "..[aei]r(se|l[oae]s?)$", score: "1"}
  - {tag: INF, if: "..[aei]r$", score: "0.3"}
  - {tag: V, if: "..(ó|aron|ieron|yeron|aban?|ían|[aei]rán?|[aei]rían|[aei]mos)$", score: "2"}
  - {tag: V, if: "..[ae]n$", score: "0"}
  - {tag: V, if: "..([aeo]|ía)$", score: "-1"}
