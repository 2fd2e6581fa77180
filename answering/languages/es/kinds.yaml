# The words that go with a kind of column or table in any database. `rasgos domain` tells a kind by the `hints` in a
# name, trying the kinds in this order. In a list, _ joins the words of a locution.
kinds:
  # Numbers. Their verbs take the amount as an object.
  amounts:
    price: {hints: precio pvp tarifa price, words: precio, units: &money euro € $ pesos dinero, verbs: costar valer,
      more: caro costoso,
      less: barato económico}
    salary: {hints: salario sueldo nomina salary, words: salario sueldo, units: *money, verbs: cobrar ganar,
      more: mejor_pagado, less: peor_pagado, adds: yes}
    total: {hints: importe prima cuota total monto subtotal amount, words: importe, units: *money,
      verbs: pagar gastar facturar ascender sumar, more: caro, less: barato, adds: yes}
    takings: {hints: recaudacion facturacion taquilla, units: *money, verbs: recaudar facturar, adds: yes}
    cost: {hints: coste costo, words: coste, units: *money, verbs: costar sumar,
      more: caro costoso, less: barato, adds: yes}
    value: {hints: valor tasacion, words: valor, units: *money, verbs: valer costar, more: caro valioso, less: barato,
      adds: yes}
    money: {hints: premio presupuesto saldo credito capital reembolso gasto gastos ingreso ingresos deuda, units: *money,
      adds: yes}
    stock: {hints: stock existencia existencias inventario, words: stock existencias unidad_en_stock unidad_en_existencia
      unidades_en_existencias, units: unidad, verbs: quedar, adds: yes}
    quantity: {hints: cantidad unidades quantity, words: cantidad unidad_vendida, units: unidad, verbs: vender comprar
      pedir, more: vendido comprado, adds: yes}
    age: {hints: edad age, words: edad, units: año, more: viejo mayor veterano, less: joven menor}
    height: {hints: altura altitud elevacion estatura, words: altura, verbs: medir, more: alto elevado, less: bajo}
    length: {hints: longitud distancia km kms kilometros largo recorrido, words: longitud distancia, verbs: medir,
      more: largo, less: corto, adds: yes}
    width: {hints: ancho anchura, words: anchura, more: ancho, less: estrecho}
    depth: {hints: profundidad calado, more: profundo hondo}
    weight: {hints: peso kg kilos gramos, words: peso, verbs: pesar, more: pesado, less: ligero, adds: yes}
    area: {hints: superficie area m2 hectareas, words: superficie, more: grande extenso, less: pequeño, adds: yes}
    duration: {hints: duracion minutos horas segundos, words: duración, verbs: durar, more: largo, less: corto breve,
      adds: yes}
    pages: {hints: paginas, words: extensión, more: largo extenso, less: corto breve, adds: yes}
    population: {hints: poblacion habitantes, words: población habitante, more: poblado, adds: yes}
    capacity: {hints: capacidad aforo plazas, words: capacidad, more: grande, less: pequeño, adds: yes}
    speed: {hints: velocidad, more: rápido veloz, less: lento}
    slope: {hints: pendiente inclinacion, more: empinado}
    score: {hints: nota calificacion puntuacion valoracion, words: nota puntuación,
      verbs: sacar obtener, more: mejor mejor_valorado mejor_puntuado, less: peor peor_valorado peor_puntuado}
    power: {hints: potencia, more: potente}
    points: {hints: puntos goles votos visitas creditos noches dias, adds: yes}
    code: {words: código id identificador}
  units:
    km: kilómetro km kms
    kms: kilómetro km kms
    kilometros: kilómetro km kms
    m: metro m
    metros: metro m
    cm: centímetro cm
    mm: milímetro mm
    m2: metro_cuadrado m2
    kg: kilo kilogramo kg
    kilos: kilo kilogramo kg
    g: gramo g
    gramos: gramo g
    min: minuto min
    minutos: minuto min
    horas: hora h
    seg: segundo seg
    segundos: segundo seg
    toneladas: tonelada
    litros: litro l
    ml: mililitro ml
    cl: centilitro cl
    cv: caballo cv
    altitud: metro m
    usd: dólar $
    dolares: dólar $
    pesos: peso $
  scales:
    - {1: milímetro mm, 10: centímetro cm, 1000: metro m, 1000000: kilómetro km kms}
    - {1: gramo g, 1000: kilo kilogramo kg, 1000000: tonelada}
    - {1: segundo seg, 60: minuto min, 3600: hora h}
    - {1: mililitro ml, 10: centilitro cl, 1000: litro l}
  # A question reaches one of these only through its noun or its verbs. The first date of no such kind needs neither.
  dates:
    birth: {hints: nacimiento nac birth, words: fecha_de_nacimiento, verbs: nacer, more: joven menor,
      less: viejo mayor veterano}
    death: {hints: defuncion muerte fallecimiento, verbs: morir fallecer}
    hire: {hints: contratacion contrato incorporacion, verbs: contratar incorporar entrar, more: nuevo reciente,
      less: antiguo veterano}
    shipping: {hints: envio expedicion, verbs: enviar expedir}
    delivery: {hints: entrega, verbs: entregar}
    return: {hints: devolucion, verbs: devolver}
    expiry: {hints: caducidad vencimiento, verbs: caducar vencer}
    expected: {hints: esperada prevista limite}
    end: {hints: fin final baja cierre salida, verbs: terminar acabar finalizar salir}
    start: {hints: inicio comienzo entrada llegada fundacion estreno apertura,
      verbs: empezar comenzar entrar llegar fundar estrenar abrir}
    date: {words: fecha día, more: reciente nuevo último, less: antiguo viejo primero primer}
  # Texts. Their verbs have the owner as their subject, and their reverse verbs the detail. What is `shared` also holds
  # of what refers to the owner: an office's city is its employees', but its telephone is not.
  details:
    postcode: {hints: postal cp zip, words: código_postal}
    email: {hints: email correo mail, words: correo_electrónico correo email}
    telephone: {hints: telefono movil phone, words: teléfono número_de_teléfono}
    address: {hints: direccion domicilio calle, words: dirección domicilio}
    city: {shared: yes, hints: ciudad localidad municipio poblacion, words: ciudad localidad, verbs: vivir_en residir_en}
    region: {shared: yes, hints: provincia region comunidad, verbs: vivir_en residir_en}
    country: {shared: yes, hints: pais, words: país, verbs: vivir_en residir_en}
    origin: {hints: salida origen, verbs: salir_de partir_de empezar_en comenzar_en}
    destination: {hints: llegada destino, prepositions: a hacia para,
      verbs: llegar_a terminar_en acabar_en ir_a}
    nationality: {shared: yes, hints: nacionalidad, words: nacionalidad}
    job: {hints: cargo puesto rango oficio profesion posicion, traits: kinds, words: cargo puesto, verbs: ocupar
      trabajar_de}
    director: {shared: yes, hints: director directora gerente, traits: people, reverse-verbs: dirigir}
    coach: {shared: yes, hints: entrenador, traits: people, reverse-verbs: entrenar}
    author: {shared: yes, hints: autor, traits: people, reverse-verbs: escribir}
    cause: {hints: causa motivo, words: causa motivo, prepositions: por}
    status: {hints: estatus situacion, words: estado}
    brand: {shared: yes, hints: marca fabricante, traits: kinds, words: marca, reverse-verbs: fabricar}
    surname: {hints: apellido apellidos surname, words: apellido}
    code: {words: código id identificador}
  # Tables. Their verbs are those of the things that refer to them, and their reverse verbs their own. Onward verbs
  # reach what those things are made up of: a customer buys the products in an order. Event verbs are those of an
  # event, such as a sale, or of whoever takes part in one. `doing` are an event's, and replace all others.
  things:
    product: {hints: producto productos articulo articulos, words: producto artículo}
    maker: {hints: fabricante fabricantes marca marcas, words: fabricante marca, traits: people,
      reverse-verbs: fabricar vender producir hacer}
    supplier: {hints: proveedor proveedores, traits: people, reverse-verbs: suministrar vender proveer servir}
    customer: {hints: cliente clientes comprador compradores, traits: people,
      reverse-verbs: hacer realizar comprar pedir encargar reservar, onward-verbs: comprar pedir encargar}
    employee: {hints: empleado empleados trabajador trabajadores vendedor vendedores comercial comerciales,
      words: empleado trabajador, traits: people, reverse-verbs: gestionar atender tramitar hacer realizar vender,
      onward-verbs: vender, event-verbs: trabajar_en participar_en}
    order: {hints: pedido pedidos, words: pedido encargo}
    payment: {hints: pago pagos, doing: pagar hacer realizar}
    sale: {hints: venta ventas, event-verbs: vender comprar}
    purchase: {hints: compra compras, event-verbs: comprar}
    shipment: {hints: envio envios, event-verbs: enviar mandar}
    rental: {hints: alquiler alquileres, event-verbs: alquilar}
    booking: {hints: reserva reservas, event-verbs: reservar}
    loan: {hints: prestamo prestamos, event-verbs: prestar}
    visit: {hints: visita visitas, event-verbs: visitar}
    trip: {hints: viaje viajes, event-verbs: viajar}
    enrolment: {hints: inscripcion inscripciones, event-verbs: inscribir_en apuntar_a}
    vehicle: {hints: vehiculo vehiculos coche coches auto autos automovil automoviles, words: vehículo coche auto}
    team: {hints: equipo equipos club clubes, verbs: pertenecer_a jugar_en correr_en militar_en}
    workplace: {hints: departamento departamentos oficina oficinas empresa empresas sucursal sucursales tienda tiendas,
      verbs: pertenecer_a trabajar_en trabajar_para}
    category: {hints: categoria categorias gama gamas familia familias grupo grupos genero generos, verbs: pertenecer_a}
    place: {hints: ciudad ciudades pais paises provincia provincias municipio municipios, verbs: vivir_en residir_en}
    author: {hints: autor autores, traits: people, reverse-verbs: escribir publicar}
    publisher: {hints: editorial editoriales, reverse-verbs: publicar editar}
    director: {hints: director directores, traits: people, reverse-verbs: dirigir}
    teacher: {hints: profesor profesores docente docentes instructor instructores, words: profesor docente, traits:
      people,
      reverse-verbs: impartir enseñar dar}
    student: {hints: alumno alumnos estudiante estudiantes, words: alumno estudiante, traits: people,
      reverse-verbs: cursar estudiar matricular_en matricular_de}
    doctor: {hints: medico medicos doctor doctores veterinario veterinarios, traits: people, reverse-verbs: atender}
    actor: {hints: actor actores, traits: people, reverse-verbs: actuar_en salir_en trabajar_en protagonizar}
    person: {hints: artista artistas persona personas usuario usuarios socio socios paciente pacientes jugador jugadores
      propietario propietarios dueno duenos conductor conductores chofer choferes agente agentes, traits: people}
