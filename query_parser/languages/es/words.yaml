# The base lexicon: the closed classes, and the general words of questions. In a list, _ joins a locution.
categories: {noun: N, adjective: ADJ, proper: NAME, acronym: NAME, foreign: NAME, other: NAME, verb: INF, adverb: ADV}
closed: DET PRON CL PREP CONJ SUB REL WHOSE WHD WHP WHA DEG NEG BE HAVE NUM COMMA PUNCT THAN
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
  - {tag: PRON, words: yo tú él ella ello ellos ellas usted ustedes nosotros nosotras mí ti sí esto eso aquello algo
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
      ahí bien mal así sólo pronto cerca lejos fuera dentro arriba abajo atrás además incluso a_menudo a_veces
      por_favor por_primera_vez por_última_vez de_nuevo en_general en_total sobre_todo por_ejemplo hoy_en_día}
  - {tag: NUM, words: dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince veinte treinta
      cuarenta cincuenta sesenta setenta ochenta noventa cien mil}
  - {tag: COMMA, words: ", ; : ( )"}
  - {tag: BE, lemma: ser, words: soy eres es somos son era eran fue fueron será serán sería serían sea sean fuese}
  - {tag: BE, lemma: estar, words: estoy estás está estamos están estaba estaban estuvo estuvieron estará estarán estaría esté estén}
  - {tag: HAVE, lemma: haber, words: he has ha hemos han había habían habrá habrán habría habrían haya hayan hubiera hubieran}
  - {tag: V, lemma: haber, score: "2", words: hay hubo}
  - {tag: V, lemma: ir, words: voy vas va vamos van iba iban irá irán vaya}
  - {tag: V, lemma: dar, words: doy das da damos dan dio dieron daba daban dará dame dadme deme danos}
  - {tag: V, lemma: ver, words: veo ves ve vemos ven vio vieron veía veían verá}
  - {tag: V, lemma: decir, words: digo di dime dinos diga dígame}
  - {tag: V, lemma: saber, words: sé, score: "0"}
  - {tag: V, lemma: hacer, words: hizo haz hago}
  - {tag: V, lemma: querer, words: quisiera}
  - {tag: V, lemma: tener, words: tengo ten}
  - {tag: INF, words: ser estar haber ir dar ver}
  - {tag: GER, words: siendo estando yendo dando viendo}
  - {tag: PART, words: sido estado habido ido}
  - {tag: PART, paradigm: adjective, words: dado visto hecho dicho puesto escrito abierto descubierto cubierto muerto
      vuelto resuelto compuesto propuesto previsto descrito roto}
  - {tag: N, gender: m, paradigm: noun, words: año día mes siglo tiempo nombre número tipo lugar estado país río punto
      lago monte mundo grupo ejemplo caso motivo objetivo propósito resultado tamaño total porcentaje término título
      autor libro artículo documento informe tema trabajo estudio proyecto papel cargo miembro presidente equipo
      partido juego premio precio valor nivel uso origen habitante hombre momento periodo período modo método cambio
      efecto problema sistema programa proceso acuerdo centro norte sur este oeste rey líder dato}
  - {tag: N, gender: f, paradigm: noun, words: persona gente mujer ciudad capital población área superficie densidad
      altura longitud montaña región zona parte vez fecha edad época década hora semana cantidad mayoría forma manera
      causa razón diferencia función clase cosa palabra obra publicación información empresa compañía ley guerra
      teoría fuente lista frontera medida pregunta respuesta lengua escuela universidad organización}
  - {tag: ADJ, paradigm: adjective, words: grande pequeño alto bajo largo corto ancho nuevo viejo antiguo bueno malo mayor
      menor mejor peor primero segundo tercero último principal importante mismo propio único común reciente actual
      anterior siguiente posible necesario famoso general máximo mínimo medio diferente distinto disponible}
  - {tag: ADJ, number: sg, words: gran primer tercer buen}

enclitics: {pattern: "(.+?)(?:me|te|se|nos|les?|l[oa]s?)", hosts: V INF GER}

# For each tag, the first rule that matches. A guess loses 1.5 if some layer knows the word.
guesses:
  - {tag: PUNCT, if: '^\W+$|^_', score: "9", layer: base}
  - {tag: ADV, if: ...mente$, score: "3"}
  - {tag: N, if: "(ci[oó]n|si[oó]n|dad|miento|ismo|ncia|aje)$", number: sg, score: "2"}
  - {tag: N, if: "(ciones|siones|dades|mientos|ismos|ncias|ajes)$", number: pl, score: "2"}
  - {tag: N, if: "(ó|aron|ieron|aban|ían|ando|iendo)$", score: "-1"}
  - {tag: N, if: "[^siuáéíóú]s$", number: pl, score: "0.6"}
  - {tag: N, if: '\w', score: "0.6"}
  - {tag: ADJ, if: "(ic|os|iv|ari|an)[oa]s?$|(al|ar)(es)?$|(ble|nte|ense|ista)s?$", score: "0.6"}
  - {tag: ADJ, if: "[aeolrzs]$", score: "-0.4"}
  - {tag: PART, if: "..[aií]d[oa]s?$", score: "0.8"}
  - {tag: GER, if: "..(ando|iendo|yendo)$|(ándo|iéndo)(se|l[oae]s?)$", score: "1"}
  - {tag: INF, if: "..[aei]r(se|l[oae]s?)$", score: "1"}
  - {tag: INF, if: "..[aei]r$", score: "0.3"}
  - {tag: V, if: "..(ó|aron|ieron|yeron|aban?|ían|[aei]rán?|[aei]rían)$", score: "2"}
  - {tag: V, if: "..[ae]n$", score: "0"}
  - {tag: V, if: "..([aeo]|ía)$", score: "-1"}
