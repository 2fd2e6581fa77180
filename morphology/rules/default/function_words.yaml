# The closed classes. In a list, _ joins the words of a locution.
- id: prepositions
  why: Prepositions.
  function: preposition
  words: a ante bajo con contra de desde durante en entre hacia hasta mediante para por según sin sobre tras como
    versus vs excepto salvo
- id: prepositional-locutions
  why: Phrases that work as one preposition.
  function: preposition
  words: a_través_de acerca_de además_de alrededor_de antes_de cerca_de debajo_de delante_de dentro_de después_de
    detrás_de encima_de fuera_de lejos_de a_partir_de a_pesar_de a_lo_largo_de en_torno_a en_cuanto_a en_vez_de
    junto_a junto_con respecto_a respecto_de con_respecto_a por_medio_de gracias_a más_allá_de en_pro_de a_base_de
    en_contra_de en_favor_de a_favor_de por_debajo_de por_encima_de frente_a más_de menos_de
- {id: contractions, function: contraction, words: al del, why: A preposition and the article el.}
- {id: conjunctions, function: conjunction, words: y e o u ni y/o pero que sino, why: Conjunctions.}
- {id: negation, function: negation, words: "no", why: It negates an adjective or a noun.}
- id: adverbs
  why: Adverbs that are not made with -mente.
  function: adverb
  words: muy más menos tan casi recién ya nunca siempre también apenas bastante demasiado aún antes después fuera
    dentro cerca lejos arriba abajo atrás adentro afuera adelante hoy aquí allí
- id: numerals
  why: Cardinals.
  function: numeral
  words: dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete
    dieciocho diecinueve veinte treinta cuarenta cincuenta sesenta setenta ochenta noventa cien mil
- id: latin-locutions
  why: Latin and French phrases that work as one modifier.
  function: latin
  words: in_vitro in_vivo in_situ ex_situ ex_vivo in_silico in_utero a_priori a_posteriori ad_hoc ad_libitum
    per_cápita post_mortem ante_mortem de_facto de_iure ex_ante ex_post statu_quo status_quo habeas_corpus
    sui_generis honoris_causa laissez_faire on_line off_line
- id: determiners-m-sg
  why: Determiners.
  function: determiner-m-sg
  words: el un este ese aquel algún ningún otro todo nuestro vuestro mucho tanto
- id: determiners-f-sg
  why: Determiners.
  function: determiner-f-sg
  words: la una esta esa aquella alguna ninguna otra toda nuestra vuestra mucha poca tanta dicha
- id: determiners-m-pl
  why: Determiners.
  function: determiner-m-pl
  words: los unos estos esos aquellos algunos otros todos nuestros vuestros muchos pocos varios ambos tantos ciertos dichos
- id: determiners-f-pl
  why: Determiners.
  function: determiner-f-pl
  words: las unas estas esas aquellas algunas otras todas nuestras vuestras muchas pocas varias ambas tantas ciertas dichas
- {id: determiners-sg, function: determiner-mf-sg, words: su mi tu cualquier lo cada tal, why: They show no gender.}
- {id: determiners-pl, function: determiner-mf-pl, words: sus mis tus demás tales, why: They show no gender.}
- id: also-content
  why: Function words that are also nouns or adjectives.
  trait: also-content
  words: bajo sobre este todo contra salvo al cerca
- id: function-words-that-are-nouns
  why: Of those, the ones that may have an entry as a noun or adjective.
  trait: true-homograph
  words: bajo sobre este cerca
- id: pronouns
  why: Pronouns, relatives and question words, which a term seldom holds.
  trait: grammatical
  words: poco se me le les nos os yo ella ellas ellos ello usted ustedes nosotros esto eso aquello algo nada alguien nadie
    quien quienes cual cuales cuyo cuya cuyos cuyas donde cuando si porque aunque mientras pues uno
- id: function-word
  why: A function word that stands where a noun could is a code or a symbol, and must never get a noun's forms.
  kind: other
  cue: function-word
  weight: 100
- id: prefixes
  why: Prefixes and combining forms, behind which a word keeps its features.
  trait: prefix
  words: aero agro agua centro anti archi astro audio auto bi bio cardio ciber co contra crio cuasi desoxi eco ecto electro endo epi etno
    euro exo extra ferro fito foto geo hemi hemo hetero hidro hiper hipo homo infra inmuno inter intra iso macro magneto
    mega meso meta micro mini mono multi nano neo neuro no paleo pluri poli pos post pre proto pseudo psico radio
    retro semi seudo sobre socio sub super supra tele termo trans tri ultra vice video zoo afro anglo indo ibero
    hispano greco uro físico
- id: ranks
  why: They mark a Latin name below the species.
  trait: rank
  words: subsp ssp sp spp var pv cv f bv
- id: language-marks
  why: In parentheses, they mark a term that is kept in another language.
  trait: language-mark
  words: ing fr al urss lat eng
