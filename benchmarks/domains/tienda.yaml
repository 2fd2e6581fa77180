# A draft from `rasgos domain`, with the synonyms and verbs that its owner would add.
format: 2
language: es
whole: [base de datos, catálogo, tienda]  # Words for all that the database covers.
light-verbs: [hacer, realizar, efectuar, registrar]  # Verbs that say no more here than to be.

entities:
  fabricante:
    table: fabricante
    key: [id]
    name: nombre
    words: [fabricante, marca]
    traits: [people]
    attributes:
      id: {kind: code}

  producto:
    table: producto
    key: [id]
    name: nombre
    words: [producto, artículo]
    attributes:
      id: {kind: code}
      precio: {kind: price, words: [precio]}

# The subject of a relation's `verbs` is its `from`, and that of its `reverse-verbs` is its `to`.
# Put a verb's own preposition after it, as in `verbs: [trabajar en]`.
relations:
  producto.id_fabricante:
    from: producto
    to: fabricante
    to-key: [id_fabricante]
    prepositions: [de, por, con]
    verbs: []
    reverse-verbs: [fabricar, vender, producir, hacer]
