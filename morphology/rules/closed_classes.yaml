# The closed classes of Spanish, written once. The rules for terms, the query parser's lexicon and the words of database
# questions all take them from here: in any list of words, <name> stands for a class, and _ joins the words of a locution.
# Those files add only what their own job needs, such as the question words that a term never has.

# In the masculine singular and plural, then in the feminine.
definite-articles: el los la las
indefinite-articles: un unos una unas
contractions: {al: a el, del: de el}

determiners-m-sg: el un este ese aquel algún ningún otro todo nuestro vuestro mucho tanto
determiners-f-sg: la una esta esa aquella alguna ninguna otra toda nuestra vuestra mucha poca tanta
determiners-m-pl: los unos estos esos aquellos algunos otros todos nuestros vuestros muchos pocos varios ambos tantos
  ciertos
determiners-f-pl: las unas estas esas aquellas algunas otras todas nuestras vuestras muchas pocas varias ambas tantas
  ciertas
# These show no gender.
determiners-sg: su mi tu cualquier lo cada tal
determiners-pl: sus mis tus demás tales

prepositions: a ante bajo con contra de desde durante en entre hacia hasta mediante para por según sin sobre tras como
  versus vs excepto salvo
prepositional-locutions: a_través_de acerca_de además_de alrededor_de antes_de cerca_de debajo_de delante_de dentro_de
  después_de detrás_de encima_de fuera_de lejos_de a_partir_de a_pesar_de a_lo_largo_de en_torno_a en_cuanto_a en_vez_de
  junto_a junto_con respecto_a respecto_de con_respecto_a por_medio_de gracias_a más_allá_de frente_a
# In a term these are read word by word, so that their noun or participle has its entry, and agrees: debidas a.
loose-locutions: debido_a a_causa_de de_acuerdo_con en_relación_con en_lugar_de a_la_hora_de aparte_de enfrente_de

copulatives: y e
disjunctives: o u
coordinators: <copulatives> <disjunctives> ni
adversatives: pero sino
subordinators: si porque aunque mientras

degree-adverbs: más menos muy tan demasiado bastante casi
adverbs: ya aún siempre nunca también apenas hoy antes después aquí allí fuera dentro cerca lejos arriba abajo atrás
  adelante

subject-pronouns: yo usted ustedes nosotros
neuter-pronouns: esto eso aquello algo nada
indefinite-pronouns: alguien nadie
clitics: me se nos os le les
relatives: quien quienes cual cuales donde
possessive-relatives: cuyo cuya cuyos cuyas
which-words: qué cuál cuáles
who-words: quién quiénes
how-many-words: cuánto cuánta cuántos cuántas

# Each with its value. Uno is left out, as it is an article and a pronoun too.
cardinals: {dos: 2, tres: 3, cuatro: 4, cinco: 5, seis: 6, siete: 7, ocho: 8, nueve: 9, diez: 10, once: 11, doce: 12,
  trece: 13, catorce: 14, quince: 15, dieciséis: 16, diecisiete: 17, dieciocho: 18, diecinueve: 19, veinte: 20,
  veintiuno: 21, veintidós: 22, veintitrés: 23, veinticuatro: 24, veinticinco: 25, veintiséis: 26, veintisiete: 27,
  veintiocho: 28, veintinueve: 29, treinta: 30, cuarenta: 40, cincuenta: 50, sesenta: 60, setenta: 70, ochenta: 80,
  noventa: 90, cien: 100, doscientos: 200, doscientas: 200, trescientos: 300, trescientas: 300, cuatrocientos: 400,
  cuatrocientas: 400, quinientos: 500, quinientas: 500, seiscientos: 600, seiscientas: 600, setecientos: 700,
  setecientas: 700, ochocientos: 800, ochocientas: 800, novecientos: 900, novecientas: 900, mil: 1000}
