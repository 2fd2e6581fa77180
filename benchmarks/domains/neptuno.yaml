# A draft from `rasgos domain`, with the synonyms and verbs that its owner would add.
format: 2
language: es
whole: [base de datos, catálogo, empresa, almacén]  # Words for all that the database covers.
light-verbs: [hacer, realizar, efectuar, registrar]  # Verbs that say no more here than to be.

entities:
  Categorias:
    table: Categorias
    key: [IdCategoria]
    name: NombreCategoria
    words: [categoría]
    traits: [kinds]
    attributes:
      IdCategoria: {kind: code}
    details:
      Descripcion: {words: [descripción]}
      Imagen: {words: [imagen]}

  Clientes:
    table: Clientes
    key: [IdCliente]
    name: NombreCompany
    words: [cliente]
    traits: [people]
    where: Ciudad
    attributes:
      Saldo: {kind: money, words: [saldo]}
    details:
      IdCliente: {kind: code}
      NombreContacto: {words: [contacto, nombre de contacto], traits: [people]}
      CargoContacto: {kind: job, words: [cargo de contacto, cargo]}
      Direccion: {kind: address, words: [dirección]}
      Ciudad: {kind: city, words: [ciudad]}
      Region: {kind: region, words: [región]}
      CodPostal: {kind: postcode}
      Pais: {kind: country, words: [país]}
      Telefono: {kind: telephone, words: [teléfono]}
      Fax: {words: [fax]}

  CompanyEnvios:
    table: CompanyEnvios
    key: [IdCompanyEnvios]
    name: NombreCompany
    words: [transportista, compañía de envíos]
    attributes:
      IdCompanyEnvios: {kind: code}
    details:
      Telefono: {kind: telephone, words: [teléfono]}

  DetallesPedidos:
    table: DetallesPedidos
    key: [IdPedido, IdProducto]
    name: IdPedido
    words: [línea de pedido, línea, detalle]
    attributes:
      PrecioUnidad: {kind: price, words: [precio de unidad, precio]}
      Cantidad: {kind: quantity, words: [cantidad]}
      Descuento: {words: [descuento]}
      importe: {formula: Cantidad * PrecioUnidad * (1 - Descuento), kind: total, words: [venta]}

  Empleados:
    table: Empleados
    key: [IdEmpleado]
    name: Nombre
    surnames: [Apellidos]
    words: [empleado, trabajador]
    traits: [people]
    where: Ciudad
    attributes:
      IdEmpleado: {kind: code}
      Salario: {kind: salary, words: [salario]}
      Comision: {words: [comisión]}
    details:
      Apellidos: {kind: surname, words: [apellido]}
      Cargo: {kind: job, words: [cargo]}
      Tratamiento: {words: [tratamiento]}
      FechaNacimiento: {kind: birth, words: [fecha de nacimiento]}
      FechaContratacion: {kind: hire, words: [fecha de contratación]}
      Direccion: {kind: address, words: [dirección]}
      Ciudad: {kind: city, words: [ciudad]}
      Region: {kind: region, words: [región]}
      CodPostal: {kind: postcode}
      Pais: {kind: country, words: [país], aliases: {EE.UU.: [Estados Unidos]}}
      TelDomicilio: {kind: telephone, words: [teléfono de domicilio, teléfono]}
      Extension: {words: [extensión]}
      Foto: {words: [foto]}
      Notas: {words: [nota]}

  Pedidos:
    table: Pedidos
    key: [IdPedido]
    name: IdPedido
    words: [pedido, encargo]
    where: CiudadDestinatario
    attributes:
      Cargo: {kind: money, words: [cargo, porte, gasto de envío]}
    details:
      FechaPedido: {kind: date, words: [fecha pedido, fecha de pedido, fecha]}
      FechaEntrega: {kind: delivery, words: [fecha de entrega]}
      FechaEnvio: {kind: shipping, words: [fecha de envío]}
      Destinatario: {words: [destinatario]}
      DireccionDestinatario: {kind: address, words: [dirección destinatario, dirección de destinatario, dirección]}
      CiudadDestinatario: {kind: city, words: [ciudad destinatario, ciudad de destinatario, ciudad]}
      RegionDestinatario: {kind: region, words: [región destinatario, región de destinatario, región]}
      CodPostalDestinatario: {kind: postcode}
      PaisDestinatario: {kind: country, words: [país destinatario, país de destinatario, país]}

  Productos:
    table: Productos
    key: [IdProducto]
    name: NombreProducto
    words: [producto, artículo]
    attributes:
      IdProducto: {kind: code}
      PrecioUnidad: {kind: price, words: [precio de unidad, precio]}
      UnidadesEnExistencia: {kind: stock, words: [unidad en existencia]}
      UnidadesEnPedido: {words: [unidad en pedido]}
      NivelNuevoPedido: {words: [nivel de nuevo pedido, nivel de nuevo de pedido, nivel]}
    details:
      CantidadPorUnidad: {words: [cantidad por unidad, cantidad]}
    flags:
      Suspendido: {is: 1, words: [suspendido]}

  Proveedores:
    table: Proveedores
    key: [IdProveedor]
    name: NombreCompany
    words: [proveedor]
    traits: [people]
    where: Ciudad
    attributes:
      IdProveedor: {kind: code}
    details:
      NombreContacto: {words: [nombre de contacto]}
      CargoContacto: {kind: job, words: [cargo de contacto, cargo]}
      Direccion: {kind: address, words: [dirección]}
      Ciudad: {kind: city, words: [ciudad]}
      Region: {kind: region, words: [región]}
      CodPostal: {kind: postcode}
      Pais: {kind: country, words: [país]}
      Telefono: {kind: telephone, words: [teléfono]}
      Fax: {words: [fax]}
      PaginaPrincipal: {words: [página principal, página de principal, página]}

# The subject of a relation's `verbs` is its `from`, and that of its `reverse-verbs` is its `to`.
# Put a verb's own preposition after it, as in `verbs: [trabajar en]`.
relations:
  DetallesPedidos.IdPedido:
    from: DetallesPedidos
    to: Pedidos
    to-key: [IdPedido]
    prepositions: [de, en, con]
    verbs: []
    reverse-verbs: []

  DetallesPedidos.IdProducto:
    from: DetallesPedidos
    to: Productos
    to-key: [IdProducto]
    prepositions: [de, en, con]
    verbs: []
    reverse-verbs: []

  Empleados.Jefe:
    from: Empleados
    to: Empleados
    to-key: [Jefe]
    prepositions: [de, por, con]
    nouns: [jefe, empleado jefe]
    verbs: []
    reverse-verbs: []

  Pedidos.IdCliente:
    from: Pedidos
    to: Clientes
    to-key: [IdCliente]
    prepositions: [de, por, con]
    verbs: []
    reverse-verbs: [hacer, realizar, comprar, pedir, encargar, reservar]

  Pedidos.IdEmpleado:
    from: Pedidos
    to: Empleados
    to-key: [IdEmpleado]
    prepositions: [de, por, con]
    verbs: []
    reverse-verbs: [gestionar, atender, tramitar, hacer, realizar, vender]

  Pedidos.FormaEnvio:
    from: Pedidos
    to: CompanyEnvios
    to-key: [FormaEnvio]
    prepositions: [de, en, con]
    nouns: [forma de envío, forma]
    verbs: []
    reverse-verbs: [transportar, repartir]

  Productos.IdProveedor:
    from: Productos
    to: Proveedores
    to-key: [IdProveedor]
    prepositions: [de, por, con]
    verbs: []
    reverse-verbs: [suministrar, vender, proveer, servir]

  Productos.IdCategoria:
    from: Productos
    to: Categorias
    to-key: [IdCategoria]
    prepositions: [de]
    verbs: [pertenecer a]
    reverse-verbs: []

  DetallesPedidos:
    from: Pedidos
    to: Productos
    through: DetallesPedidos
    from-key: [IdPedido]
    to-key: [IdProducto]
    prepositions: [de, en, con]
    verbs: []
    reverse-verbs: []

  Clientes.Productos:
    from: Clientes
    to: Productos
    via: [Pedidos.IdCliente, DetallesPedidos]
    verbs: [comprar, pedir, encargar]
    reverse-verbs: []

  Empleados.Productos:
    from: Empleados
    to: Productos
    via: [Pedidos.IdEmpleado, DetallesPedidos]
    verbs: [vender]
    reverse-verbs: []
