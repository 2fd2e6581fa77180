# How a reading is told back, and why a question is declined.
paraphrase:
  count: "número de {things}"
  values: "{attribute} de {things}"
  sum: "suma de {attribute} de {things}"
  avg: "media de {attribute} de {things}"
  max: "máximo de {attribute} de {things}"
  min: "mínimo de {attribute} de {things}"
  breakdown: "{things}, con su {measure}"
  whether: "¿hay {operator} {number} {things}?"
  exists: "¿hay {things}?"
  with: con
  among: "entre {things}"
  best-max: "con el mayor valor en {measure}"
  best-min: "con el menor valor en {measure}"
  places: "{best} (los {number} primeros)"
  per: "{best}, por {entity}"
  share: "entre {things}, porcentaje {conditions}"
  order-min: "{form}, de menor a mayor {measure}"
  order-max: "{form}, de mayor a menor {measure}"
  name: nombre
  ordinal: "{best} (el puesto {number})"
  contains: "cuyo nombre contiene «{text}»"
  starts: "cuyo nombre empieza por «{text}»"
  ends: "cuyo nombre termina en «{text}»"
  since: "desde {day}"
  before: "antes de {day}"
  month: "de {month} de cualquier año"
  through: "{things} (a través de {middle})"
  role: "cuyo {role} es {things}"
  reverse-role: "que son {role} de {things}"
  not: "salvo {conditions}"
  and: " y "
  or: " o "
  nothing: sin registros
operators: {">": más de, "<": menos de, ">=": al menos, "<=": como máximo, "=": exactamente}
reasons:
  empty: la pregunta está vacía
  too-long: "la pregunta es demasiado larga: el límite es de 200 palabras y 2000 caracteres"
  too-involved: la pregunta es demasiado enrevesada; divídala en varias
  unknown: "no conozco «{words}»: no está en el dominio ni en los datos"
  senseless: "los datos no pueden responder a «{words}» en esta pregunta"
  of-others: "«{words}» solo se conoce de {owners}, y no de {things}"
  of-nothing: "el dominio no dice a qué cantidad de {things} se refiere «{words}»"
  unrelated: "el dominio no tiene una relación entre «{words}» y «{other}»; puede añadirla en relations"
  in-the-way: "no sé unir «{words}» con el resto de la pregunta"
  no-sense: conozco cada palabra, pero no sé unirlas; dígalo de otra forma
  too-many: "«{words}» está en demasiados nombres; escriba el nombre entero"
  cut: "solo se dan las primeras {words} filas"
  ambiguous: "se ha leído como «{taken}»; también podría ser «{other}»"
# The line that would teach an unknown word.
lessons:
  noun: "si nombra una tabla o una columna, añada a sus palabras en el dominio: words: [{word}]"
  verb: "si nombra una relación, añádale en el dominio: verbs: [{word}] o reverse-verbs: [{word}]"
  adjective: "si habla de una cantidad, añádale en el dominio: more: [{word}] o less: [{word}]"
  quality: "si dice cómo son algunos, añada a su entidad en el dominio: flags: {{COLUMNA: {{is: VALOR, words: [{word}]}}}}"
  name: "si es otro nombre de un valor, añada a su entidad en el dominio: aliases: {{VALOR: [{word}]}}"
