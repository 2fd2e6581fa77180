# What the names of tables and columns hint at, and the words that a draft starts with.
drafting:
  names: nombre título denominación etiqueta término name title label
  titles: título  # A thing may be asked for by such a name: "los títulos de 2020".
  keys: id código cod clave fk pk
  years: año anio anyo ejercicio year
  kinds: tipo tipos clase clases categoría categorías
  joint: " de "
  head: 0
  whole: [base de datos, catálogo]
  later: [reciente, nuevo, último]
  earlier: [antiguo, viejo, primero, primer]
  prepositions: {subjects: [sobre, de], people: [de, por, con], years: [de, en], kinds: [de]}
  other-prepositions: [de, en, por, sobre]
