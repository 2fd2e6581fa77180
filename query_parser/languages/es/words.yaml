# The base lexicon: the closed classes, and the general words of questions. In a list, _ joins a locution.
categories: {noun: N, adjective: ADJ, proper: NAME, acronym: NAME, foreign: NAME, other: NAME, verb: INF, adverb: ADV}
closed: SYM WHG DET PRON CL PREP CONJ SUB REL WHOSE WHD WHP WHA DEG NEG BE HAVE NUM COMMA PUNCT THAN
# A form is ending/gender/number; `drop` comes off the word first.
paradigms:
  noun:
    - {if: "[aeiouáéó]$", forms: //sg s//pl}
    - {if: z$, drop: z, forms: z//sg ces//pl}
    - {if: ón$, drop: ón, forms: ón//sg ones//pl}
    - {if: ., forms: //sg es//pl}
  adjective:
    - {if: o$, drop: o, forms: o/m/sg a/f/sg os/m/pl as/f/pl}
    - {if: "[ea]$", forms: //sg s//pl}
    - {if: ., forms: //sg es//pl}
words:
  - {tag: DET, gender: m, number: sg, words: el un este ese aquel algún ningún}
  - {tag: DET, gender: f, number: sg, words: la una esta esa aquella alguna ninguna}
  - {tag: DET, gender: m, number: pl, words: los unos estos esos aquellos algunos varios ambos}
  - {tag: DET, gender: f, number: pl, words: las unas estas esas aquellas algunas varias ambas}
  - {tag: DET, words: lo su sus mi mis tu tus cada cualquier demás tal tales}
  - {tag: DET, paradigm: adjective, words: todo otro mucho poco nuestro tanto cierto}
  - {tag: PRON, score: "0.5", words: todo todos todas otro otra otros otras uno una muchos muchas algunos algunas alguno
      ambos este esta ese esa estos estas ninguno ninguna cualquiera mucho poco}
  - {tag: PRON, words: yo tú él ella=él ello=él ellos=él ellas=él usted ustedes nosotros nosotras mí ti sí esto eso aquello algo
      nada alguien nadie}
  - {tag: CL, words: me te se nos os le les}
  - {tag: CL, score: "0", words: lo la los las}
  - {tag: PREP, words: a ante bajo con contra de desde durante en entre hacia hasta mediante para por según sin sobre
      tras como excepto salvo acerca_de a_través_de además_de alrededor_de antes_de cerca_de debajo_de delante_de
      dentro_de después_de detrás_de encima_de fuera_de lejos_de a_partir_de a_pesar_de a_lo_largo_de en_torno_a
      en_cuanto_a en_vez_de en_lugar_de junto_a junto_con respecto_a respecto_de con_respecto_a por_medio_de gracias_a
      debido_a frente_a de_acuerdo_con aparte_de a_la_hora_de en_relación_con a_causa_de enfrente_de más_allá_de}
  - {tag: PREP, score: "-1", words: hace}
  - {tag: CONJ, words: y e o u ni pero sino así_como}
  - {tag: SUB, words: si porque aunque mientras para_que antes_de_que después_de_que ya_que hasta_que mientras_que
      sin_que a_pesar_de_que una_vez_que desde_que}
  - {tag: SUB, score: "0.8", words: cuando}
  - {tag: SUB, score: "0", words: como que}
  - {tag: REL, words: que}
  - {tag: REL, score: "0.8", words: quien quienes cual cuales donde}
  - {tag: WHOSE, paradigm: adjective, words: cuyo}
  - {tag: THAN, score: "0", words: que}
  - {tag: WHD, words: qué cuál cuáles cuánto cuánta cuántos cuántas}
  - {tag: WHP, words: qué cuál cuáles quién quiénes cuánto cuánta cuántos cuántas}
  - {tag: WHA, words: dónde adónde cuándo cómo por_qué para_qué}
  - {tag: WHG, score: "2", words: qué_tan cuán cómo_de}
  - {tag: NEG, words: "no"}
  - {tag: DEG, words: más menos muy tan demasiado bastante casi}
  - {tag: DEG, score: "2", words: más_de menos_de al_menos a_el_menos por_lo_menos}
  - {tag: ADV, score: "0.5", words: más menos mucho poco mejor solo}
  - {tag: ADV, words: ya aún todavía siempre nunca también tampoco ahora hoy ayer antes después luego entonces aquí allí
      ahí bien mal así tarde quizá quizás apenas jamás acá allá adelante encima sólo pronto cerca lejos fuera dentro arriba abajo atrás además incluso a_menudo a_veces
      por_favor por_primera_vez por_última_vez de_nuevo en_general en_total sobre_todo por_ejemplo hoy_en_día}
  - {tag: NUM, words: dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince veinte treinta
      cuarenta cincuenta sesenta setenta ochenta noventa cien mil}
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
  - {tag: PART, paradigm: adjective, words: dado=dar visto=ver hecho=hacer dicho=decir puesto=poner escrito=escribir
      abierto=abrir descubierto=descubrir cubierto=cubrir muerto=morir vuelto=volver resuelto=resolver
      compuesto=componer propuesto=proponer expuesto=exponer dispuesto=disponer previsto=prever descrito=describir
      inscrito=inscribir roto=romper}
  - {tag: N, gender: m, paradigm: noun, words: año día mes siglo tiempo nombre número tipo lugar estado país río punto
      lago monte mundo grupo ejemplo caso motivo objetivo propósito resultado tamaño total porcentaje término título
      autor libro artículo documento informe tema trabajo estudio proyecto papel cargo miembro presidente equipo
      partido juego premio precio valor nivel uso origen habitante hombre momento periodo período modo método cambio
      efecto problema sistema programa proceso acuerdo centro norte sur este oeste rey líder dato
      enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre hecho puesto mercado sentido
      contenido pasado precio final poder censo}
  - {tag: N, gender: f, paradigm: noun, words: persona gente mujer ciudad capital población área superficie densidad
      altura longitud montaña región zona parte vez fecha edad época década hora semana cantidad mayoría forma manera
      causa razón diferencia función clase cosa palabra obra publicación información empresa compañía ley guerra
      teoría fuente lista frontera medida pregunta respuesta lengua escuela universidad organización
      casa vida historia especie entrada salida llegada temporada comida marca causa cuenta muestra prueba calle}
  - {tag: ADJ, paradigm: adjective, words: grande pequeño alto bajo largo corto ancho nuevo viejo antiguo bueno malo mayor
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
    - ["([^aeiou])ones$", '\1ón']
    - ["iones$", ión]
    - ["([aeiou])ces$", '\1z']
    - ["(?<=..)eses$", és]
    - ["([aeiou][lrndy]|[íú])es$", '\1']
    - ["(?<=.[aeo])s$|(?<=[^v]é)s$", ""]
  ADJ:
    - ["([dts]or)(a|as|es)$", '\1']
    - ["(?<=...)(es|és)(a|as|es)$", és]
    - ["(ista|ícola|ígena|[ií]ota|crata|nauta|cida)s?$", '\1']
    - ["[oa]s?$", o]
    - ["([aeiou])ces$", '\1z']
    - ["([aeiou][lrn]|í)es$", '\1']
    - ["(?<=e)s$", ""]
  PART:
    - ["ad[oa]s?$", ar]
    - ["(ec|nd|[^t]en|[ae]|ed|met|olv)[ií]d[oa]s?$", '\1er']
    - ["[ií]d[oa]s?$", ir]
  GER:
    - ["[aá]ndo((me|te|se|nos)?(l[oae]s?)?)$", ar]
    - ["(ec|nd)i[eé]ndo((me|te|se|nos)?(l[oae]s?)?)$", '\1er']
    - ["[iy][eé]ndo((me|te|se|nos)?(l[oae]s?)?)$", ir]
  INF:
    - ["(?<=[aei]r)(me|te|se|nos|os)?(l[oae]s?)?$", ""]
  V:
    - ["(ec|nd)(en?|ió|ieron|ían?|iera)$", '\1er']
    - ["([aei]r)(án?|ían?|emos|é)$", '\1']
    - ["uy(en?|ó|eron)$", uir]
    - ["(?<=[cnp])i(ó|aron)$", iar]
    - ["(ió|ieron|ían?|ieran?|imos|í|en?)$", ir]
    - ["(ó|aron|aban?|amos|aran?|an?|é|o)$", ar]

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
