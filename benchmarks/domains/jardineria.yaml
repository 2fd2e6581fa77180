# A draft from `rasgos domain`, with the synonyms and verbs that its owner would add.
format: 2
language: es
whole: [base de datos, catálogo, empresa, almacén]  # Words for all that the database covers.
light-verbs: [hacer, realizar, efectuar, registrar]  # Verbs that say no more here than to be.

entities:
  oficina:
    table: oficina
    key: [codigo_oficina]
    name: codigo_oficina
    words: [oficina]
    where: ciudad
    details:
      ciudad: {kind: city, words: [ciudad]}
      pais: {kind: country, words: [país]}
      region: {kind: region, words: [región]}
      codigo_postal: {kind: postcode}
      telefono: {kind: telephone, words: [teléfono]}
      linea_direccion1: {kind: address, words: [línea de dirección, línea]}

  empleado:
    table: empleado
    key: [codigo_empleado]
    name: nombre
    surnames: [apellido1, apellido2]
    words: [empleado, trabajador]
    traits: [people]
    attributes:
      codigo_empleado: {kind: code}
    details:
      apellido1: {kind: surname, words: [apellido]}
      extension: {words: [extensión]}
      email: {kind: email, words: [email]}
      puesto: {kind: job, words: [puesto]}

  gama_producto:
    table: gama_producto
    key: [gama]
    name: gama
    words: [gama de producto, gama]
    details:
      descripcion_texto: {words: [descripción de texto, descripción]}
      descripcion_html: {words: [descripción de html]}
      imagen: {words: [imagen]}

  cliente:
    table: cliente
    key: [codigo_cliente]
    name: nombre_cliente
    words: [cliente]
    traits: [people]
    where: ciudad
    attributes:
      codigo_cliente: {kind: code}
      limite_credito: {kind: money, words: [límite de crédito, crédito]}
    details:
      nombre_contacto: {words: [contacto, nombre de contacto], traits: [people]}
      apellido_contacto: {kind: surname, words: [apellido de contacto, apellido]}
      telefono: {kind: telephone, words: [teléfono]}
      fax: {words: [fax]}
      linea_direccion1: {kind: address, words: [línea de dirección, línea]}
      ciudad: {kind: city, words: [ciudad]}
      region: {kind: region, words: [región]}
      pais: {kind: country, words: [país]}
      codigo_postal: {kind: postcode}

  pedido:
    table: pedido
    key: [codigo_pedido]
    name: codigo_pedido
    words: [pedido, encargo]
    details:
      fecha_pedido: {kind: date, words: [fecha pedido, fecha de pedido, fecha]}
      fecha_esperada: {kind: expected, words: [fecha esperada, fecha de esperada]}
      fecha_entrega: {kind: delivery, words: [fecha de entrega]}
      estado: {words: [estado]}
      comentarios: {words: [comentario]}

  producto:
    table: producto
    key: [codigo_producto]
    name: nombre
    words: [producto, artículo]
    attributes:
      cantidad_en_stock: {kind: stock, words: [cantidad en stock, cantidad]}
      precio_venta: {kind: price, words: [precio de venta]}
      precio_proveedor: {kind: money, words: [precio de proveedor]}
    details:
      codigo_producto: {kind: code}
      dimensiones: {words: [dimensión]}
      proveedor: {words: [proveedor], traits: [people], reverse-verbs: [suministrar]}
      descripcion: {words: [descripción]}

  detalle_pedido:
    table: detalle_pedido
    key: [codigo_pedido, codigo_producto]
    name: codigo_pedido
    words: [línea de pedido, línea, detalle]
    attributes:
      cantidad: {kind: quantity, words: [cantidad]}
      precio_unidad: {kind: price, words: [precio de unidad, precio]}
      numero_linea: {words: [número de línea, número]}
      cantidad by precio_unidad: {formula: "\"cantidad\" * \"precio_unidad\"", kind: total}

  pago:
    table: pago
    key: [codigo_cliente, id_transaccion]
    name: id_transaccion
    words: [pago]
    attributes:
      total: {kind: total, words: [total]}
    details:
      forma_pago: {words: [forma de pago, forma]}
      fecha_pago: {kind: date, words: [fecha de pago, fecha]}

# The subject of a relation's `verbs` is its `from`, and that of its `reverse-verbs` is its `to`.
# Put a verb's own preposition after it, as in `verbs: [trabajar en]`.
relations:
  empleado.codigo_oficina:
    from: empleado
    to: oficina
    to-key: [codigo_oficina]
    prepositions: [de, en, con]
    verbs: [pertenecer a, trabajar en, trabajar para]
    reverse-verbs: []

  empleado.codigo_jefe:
    from: empleado
    to: empleado
    to-key: [codigo_jefe]
    prepositions: [de, por, con]
    reverse-nouns: [subordinado]
    nouns: [jefe, empleado jefe]
    verbs: []
    reverse-verbs: []

  cliente.codigo_empleado_rep_ventas:
    from: cliente
    to: empleado
    to-key: [codigo_empleado_rep_ventas]
    prepositions: [de, por, con]
    nouns: [representante de ventas, representante]
    verbs: []
    reverse-verbs: [gestionar, atender, tramitar, hacer, realizar, vender]

  pedido.codigo_cliente:
    from: pedido
    to: cliente
    to-key: [codigo_cliente]
    prepositions: [de, por, con]
    verbs: []
    reverse-verbs: [hacer, realizar, comprar, pedir, encargar, reservar]

  producto.gama:
    from: producto
    to: gama_producto
    to-key: [gama]
    prepositions: [de, en, con]
    verbs: [pertenecer a]
    reverse-verbs: []

  detalle_pedido.codigo_pedido:
    from: detalle_pedido
    to: pedido
    to-key: [codigo_pedido]
    prepositions: [de, en, con]
    verbs: []
    reverse-verbs: []

  detalle_pedido.codigo_producto:
    from: detalle_pedido
    to: producto
    to-key: [codigo_producto]
    prepositions: [de, en, con]
    verbs: []
    reverse-verbs: []

  pago.codigo_cliente:
    from: pago
    to: cliente
    to-key: [codigo_cliente]
    prepositions: [de, por, con]
    verbs: []
    reverse-verbs: [pagar, hacer, realizar]

  detalle_pedido:
    from: pedido
    to: producto
    through: detalle_pedido
    from-key: [codigo_pedido]
    to-key: [codigo_producto]
    prepositions: [de, en, con]
    verbs: []
    reverse-verbs: []

  cliente.producto:
    from: cliente
    to: producto
    via: [pedido.codigo_cliente, detalle_pedido]
    verbs: [comprar, pedir, encargar]
    reverse-verbs: []

# Left out, as it is a secret or has no names, numbers or keys that could be used: oficina.linea_direccion2
# Left out, as it is a secret or has no names, numbers or keys that could be used: cliente.linea_direccion2
