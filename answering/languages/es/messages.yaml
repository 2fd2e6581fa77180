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
  cut: "solo se dan las primeras {words} filas"
  ambiguous: "se ha leído como «{taken}»; también podría ser «{other}»"
