# The example's domain with all that the grammar can use, in both languages. The tables are those of
# examples/catalogo.sql, and of ports.sql for what a catalogue lacks: places, and things that have two sizes.
format: 1
language: es
whole: {es: [catálogo, biblioteca], en: [catalogue, library]}

entities:
  book:
    table: documentos
    key: id
    name: titulo
    traits: [main]
    words: {es: [libro, obra], en: [book, work]}
    attributes:
      pages:
        column: paginas
        words: {es: [páginas, página, extensión], en: [pages, page, length]}
        more: {es: [largo], en: [long]}
        less: {es: [corto, breve], en: [short]}
        above: {400: {es: [voluminoso], en: [bulky]}}
        adds: yes
      year:
        column: año
        more: {es: [reciente, último], en: [recent, last]}
        less: {es: [antiguo], en: [old]}
  subject:
    table: materias
    key: id
    name: nombre
    traits: [subjects]
    words: {es: [materia], en: [subject]}
  author:
    table: autores
    key: id
    name: nombre
    traits: [people]
    words: {es: [autor], en: [author]}
  year:
    table: documentos
    name: año
    traits: [years]
    words: {es: [año], en: [year]}
  port:
    table: puertos
    key: id
    name: nombre
    words: {es: [puerto], en: [port]}
    where: country
    attributes:
      depth:
        column: calado
        words: {es: [calado], en: [depth]}
        more: {es: [grande], en: [large]}
      berths:
        column: amarres
        words: {es: [amarres], en: [berths]}
  cape:
    table: cabos
    name: nombre
    traits: [spot]
    words: {es: [punto], en: [point]}
    where: country
    attributes:
      height:
        column: altura
        more: {es: [alto], en: [high]}
  country:
    table: puertos
    name: pais
    words: {es: [país], en: [country]}
  kind:
    table: puertos
    name: clase
    traits: [kinds]

relations:
  authorship:
    from: book
    to: author
    through: documento_autor
    from-key: documento_id
    to-key: autor_id
    prepositions: {es: [de, por, con], en: [by, of, with]}
    reverse-verbs: {es: [escribir, publicar], en: [write, publish]}
  topic:
    from: book
    to: subject
    through: documento_materia
    from-key: documento_id
    to-key: materia_id
    prepositions: {es: [sobre, de], en: [about, on]}
  date:
    from: book
    to: year
    to-key: año
    prepositions: {es: [de, en], en: [from, in]}
  port-country:
    from: port
    to: country
    to-key: pais
    prepositions: {es: [de, en], en: [in, of]}
  cape-country:
    from: cape
    to: country
    to-key: pais
    prepositions: {es: [de, en], en: [in, of]}
  port-kind:
    from: port
    to: kind
    to-key: clase
