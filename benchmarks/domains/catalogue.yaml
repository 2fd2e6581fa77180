# Records of CEPAL's repository. Use it with a dictionary of the UNESCO Thesaurus.
format: 1
language: es
whole:
  es: [catálogo, todo el catálogo, base de datos, repositorio, biblioteca, fondo]
  en: [catalogue, catalog, database, repository, library]
light-verbs: {es: [catalogar, registrar, clasificar, indizar, ir], en: [catalogue, index, classify]}

entities:
  documento:
    table: documentos
    key: id
    name: titulo
    traits: [main]
    where: ciudad
    words:
      es: [documento, obra, publicación, título, trabajo, texto, estudio, material, información]
      en: [document, work, publication, title, paper, text, study]
    attributes:
      páginas:
        column: paginas
        words: {es: [páginas, página, extensión, longitud, número de páginas, cantidad de páginas], en: [page, length]}
        more: {es: [largo, extenso, grande, voluminoso, grueso], en: [long, big, large]}
        less: {es: [corto, breve, pequeño], en: [short, small]}
        adds: yes
      año:
        column: año
        more: {es: [reciente, nuevo, moderno, actual, último], en: [recent, new, late, last]}
        less: {es: [antiguo, viejo, primero, primer], en: [old, early, first]}

  país:
    table: paises
    key: id
    name: nombre
    words: {es: [país], en: [country]}

  materia:
    table: materias
    key: id
    name: nombre
    traits: [subjects]
    words: {es: [materia, tema, descriptor, asunto, temática], en: [subject, topic]}

  autor:
    table: autores
    key: id
    name: nombre
    traits: [people]
    words: {es: [autor, autora, persona, investigador, investigadora], en: [author, writer]}

  editorial:
    table: editoriales
    key: id
    name: nombre
    traits: [people]
    words: {es: [editorial, editor, institución, organismo, entidad], en: [publisher]}

  año:
    table: documentos
    name: año
    traits: [years]
    words: {es: [año, año de publicación, años de publicación, fecha, fecha de publicación], en: [year, date]}
    attributes:
      año:
        column: año
        more: {es: [reciente, último], en: [recent, late, last]}
        less: {es: [antiguo, primero, primer], en: [early, first]}

  ciudad:
    table: ciudades
    key: id
    name: nombre
    words: {es: [ciudad, lugar, ciudad de publicación, lugar de publicación, lugar de edición], en: [city, place]}

  colección:
    table: colecciones
    key: id
    name: nombre
    words: {es: [colección, serie], en: [collection, series]}

  tipo:
    table: tipos_documento
    key: id
    name: nombre
    traits: [kinds]
    words: {es: [tipo, tipo de documento, tipo de publicación, clase], en: [type, kind]}

relations:
  autoría:
    from: documento
    to: autor
    through: documento_autor
    from-key: documento_id
    to-key: autor_id
    prepositions: {es: [de, por, con, junto a, junto con], en: [by, of, with]}
    nouns: {es: [coautor, coautora, colaborador, colaboradora], en: [coauthor]}
    reverse-verbs:
      es: [escribir, publicar, firmar, redactar, participar en, colaborar en, coescribir, trabajar, trabajar en, investigar]
      en: [write, publish, author, sign]

  edición:
    from: documento
    to: editorial
    through: documento_editorial
    from-key: documento_id
    to-key: editorial_id
    prepositions: {es: [de, por, en, con, junto a, junto con], en: [by, from, of, with]}
    reverse-verbs: {es: [editar, publicar, coeditar, sacar, participar en], en: [publish, issue]}

  asunto:
    from: documento
    to: materia
    through: documento_materia
    from-key: documento_id
    to-key: materia_id
    prepositions: {es: [sobre, de, junto a, junto con], en: [about, on]}
    verbs: {es: [acompañar, combinar con, tocar, cubrir, estudiar, analizar, dedicar a, ocupar de, mencionar], en: [mention]}

  ámbito:
    from: documento
    to: país
    through: documento_pais
    from-key: documento_id
    to-key: pais_id
    prepositions: {es: [sobre, en, de, para, acerca de, relacionados con, relativos a, referentes a], en: [about, on, in]}
    verbs: {es: [tratar de, hablar de, referir a, abordar, cubrir, estudiar, analizar, dedicar a, mencionar], en: [cover]}

  fecha:
    from: documento
    to: año
    to-key: año
    prepositions: {es: [de, en, durante], en: [from, in, of]}
    verbs: {es: [salir en, datar de], en: [date from]}

  lugar:
    from: documento
    to: ciudad
    to-key: ciudad_id
    prepositions: {es: [en, de, desde], en: [in, from]}
    verbs: {es: [imprimir en], en: [print in]}

  serie:
    from: documento
    to: colección
    to-key: coleccion_id
    prepositions: {es: [en, de, dentro de], en: [in, of]}
    verbs: {es: [pertenecer a, formar parte de, salir en], en: [belong to]}

  tipo:
    from: documento
    to: tipo
    to-key: tipo_id
    prepositions: {es: [de], en: [of]}
