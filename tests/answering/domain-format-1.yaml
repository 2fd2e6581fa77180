# A file of format 1, which every later release must read. Do not change it.
format: 1
language: es
whole: {es: [catálogo, biblioteca], en: [catalogue, library]}

entities:
  documento:
    table: documentos
    key: id
    name: titulo
    traits: [main]
    words: {es: [libro, documento, obra, título], en: [book, work, title]}
    attributes:
      páginas:
        column: paginas
        words: {es: [páginas, página], en: [pages, page]}
        more: {es: [largo, extenso], en: [long]}
        less: {es: [corto, breve], en: [short]}
        adds: yes
      año:
        column: año
        more: {es: [reciente, último], en: [recent]}
        less: {es: [antiguo, primero, primer], en: [old]}
  materia:
    table: materias
    key: id
    name: nombre
    traits: [subjects]
    words: {es: [materia, tema], en: [subject]}
  autor:
    table: autores
    key: id
    name: nombre
    traits: [people]
    words: {es: [autor, autora], en: [author]}
  año:
    table: documentos
    name: año
    traits: [years]
    words: {es: [año], en: [year]}

relations:
  autoría:
    from: documento
    to: autor
    through: documento_autor
    from-key: documento_id
    to-key: autor_id
    prepositions: {es: [de, por, con], en: [by, of, with]}
    reverse-verbs: {es: [escribir, publicar], en: [write, publish]}
  asunto:
    from: documento
    to: materia
    through: documento_materia
    from-key: documento_id
    to-key: materia_id
    prepositions: {es: [sobre, de], en: [about, on]}
  fecha:
    from: documento
    to: año
    to-key: año
    prepositions: {es: [de, en], en: [from, in]}
