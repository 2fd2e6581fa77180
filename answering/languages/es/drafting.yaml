# What the names of tables and columns hint at, and the words that a draft starts with. kinds.yaml has more.
drafting:
  names: nombre título denominación etiqueta término razón name title label
  titles: título  # A thing may be asked for by such a name: "los títulos de 2020".
  not-names: comentario comentarios observaciones notas estado referencia transacción
  keys: id código clave cve fk pk uuid
  counts: número cantidad nivel total
  years: año anio anyo ejercicio year
  kinds: tipo tipos clase clases categoría categorías especie especies raza razas género géneros
  animals: mascota mascotas animal animales perro perros caballo caballos ganado  # They have an age, and are no who.
  superiors: jefe supervisor superior responsable padre madre
  others: contacto  # The surname of a contact is not that of the customer.
  discounts: descuento rebaja
  # These columns are left out, so that no question can ask for them.
  secrets: contraseña contrasenia contrasenya password passwd pass pwd pin hash token salt secreto secreta secret
  # This one is a secret unless it is a key.
  maybe-secrets: clave
  prefixes: tbl tb tab t dim fact v vw
  abbreviations: {cod: código, nom: nombre, num: número, nro: número, n: número, f: fecha, fec: fecha, fch: fecha, tel:
    teléfono,
    tlf: teléfono, tfno: teléfono, dir: dirección, desc: descripción, cant: cantidad, rep: representante,
    dpto: departamento, depto: departamento, dto: descuento, ape: apellido, ap: apellido,
    anio: año, anyo: año}
  # An opening that may be written in one word with the rest, as in idcliente, and words that only seem to have one.
  glued-openings: nombre codigo fecha nom cod id
  not-glued: nombre nomin nomen codig codic idio idea ident ideo idol ida fechas
  flag-openings: es esta tiene con is has
  adjective: (ad[oa]|iv[oa]|ble|[^a]al|ari[oa]|ist[oa]|im[oa]|ic[oa]|id[oa]|gente|diente)(e?s)?$
  infinitive-endings: ar er ir
  # What is done in a table of events: reparar in reparaciones, and these verbs in any.
  verb-endings: {ación: ar, amiento: ar}
  verbs-of-any-event: hacer realizar
  joint: " de "
  before-unit: " en "
  head: 0
  whole: [base de datos, catálogo]
  light-verbs: hacer realizar efectuar registrar
  year-nouns: año
  month-nouns: mes
  prepositions: {subjects: [sobre, de], people: [de, por, con], years: [de, en], dates: [de, en], kinds: [de]}
  other-prepositions: [de, en, con]
