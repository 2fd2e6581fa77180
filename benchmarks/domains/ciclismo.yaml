# A draft from `rasgos domain`, with the synonyms and verbs that its owner would add.
format: 2
language: es
whole: [base de datos, vuelta, carrera]  # Words for all that the database covers.
light-verbs: [hacer, realizar, efectuar, registrar, subir, disputar]  # Verbs that say no more here than to be.

entities:
  equipo:
    table: equipo
    key: [nomeq]
    name: nomeq
    words: [equipo]
    details:
      director: {kind: director, words: [director]}

  ciclista:
    table: ciclista
    key: [dorsal]
    name: nombre
    words: [ciclista, corredor]
    traits: [people]
    attributes:
      dorsal: {kind: code, words: [dorsal]}
      edad: {kind: age, words: [edad]}

  etapa:
    table: etapa
    key: [netapa]
    name: netapa
    words: [etapa, victoria de etapa]
    attributes:
      km: {kind: length, words: [km], units: [kilómetro, km, kms]}
    details:
      salida: {kind: origin, words: [salida]}
      llegada: {kind: destination, words: [llegada]}

  maillot:
    table: maillot
    key: [codigo]
    name: codigo
    words: [maillot]
    attributes:
      premio: {kind: money, words: [premio]}
    details:
      tipo: {words: [tipo], traits: [kinds]}
      color: {words: [color]}

  puerto:
    table: puerto
    key: [nompuerto]
    name: nompuerto
    words: [puerto, puerto de montaña]
    attributes:
      altura: {kind: height, words: [altura], units: [metro, m]}
      pendiente: {kind: slope, words: [pendiente]}
    details:
      categoria: {words: [categoría]}

# The subject of a relation's `verbs` is its `from`, and that of its `reverse-verbs` is its `to`.
# Put a verb's own preposition after it, as in `verbs: [trabajar en]`.
relations:
  ciclista.nomeq:
    from: ciclista
    to: equipo
    to-key: [nomeq]
    prepositions: [de, en, con]
    verbs: [pertenecer a, jugar en, correr en, militar en]
    reverse-verbs: []

  etapa.dorsal:
    from: etapa
    to: ciclista
    to-key: [dorsal]
    prepositions: [de, por, con]
    verbs: []
    nouns: [ganador, vencedor]
    reverse-verbs: [ganar, vencer en, conseguir]

  puerto.netapa:
    from: puerto
    to: etapa
    to-key: [netapa]
    prepositions: [de, en, con]
    verbs: []
    reverse-verbs: []

  puerto.dorsal:
    from: puerto
    to: ciclista
    to-key: [dorsal]
    prepositions: [de, por, con]
    verbs: []
    nouns: [ganador, vencedor]
    reverse-verbs: [ganar, coronar]

  llevar.ciclista.maillot:
    from: ciclista
    to: maillot
    through: llevar
    from-key: [dorsal]
    to-key: [codigo]
    prepositions: [de, en, con]
    verbs: [llevar]
    reverse-verbs: []

  llevar.etapa.maillot:
    from: etapa
    to: maillot
    through: llevar
    from-key: [netapa]
    to-key: [codigo]
    prepositions: [de, en, con]
    verbs: [llevar]
    reverse-verbs: []
