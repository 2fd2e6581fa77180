# Geoquery: the geography of the United States. Where a name fits two entities, the earlier one is likelier.
format: 1
language: en
whole:
  en: [usa, us, u s, united states, united states of america, america, american, country, nation, continental us]
  es: [usa, us, united states, estados unidos, eeuu, américa, país, nación]
light-verbs: {en: [live, reside, stay, inhabit], es: [vivir, residir, habitar, quedar]}

entities:
  state:
    table: state
    name: state_name
    words: {en: [state], es: [estado]}
    where: country
    attributes:
      area:
        column: area
        # The data set's questions take the figures to be in whichever unit they name.
        words:
          en: [area, size, surface, land area, square kilometer, square km, square mile]
          es: [área, tamaño, superficie, extensión, kilómetro cuadrado, kilómetros cuadrados]
        more: {en: [big, large, great], es: [grande, extenso]}
        less: {en: [small], es: [pequeño, chico]}
        adds: yes
      population:
        column: population
        words: &population
          en: [population, people, citizen, inhabitant, resident]
          es: [población, persona, gente, ciudadano, habitante, residente]
        more: &populous {en: [populous, populated], es: [poblado, populoso]}
        adds: yes
      density:
        column: density
        words:
          en: [density, population density, population per square km, people per square km]
          es: [densidad, densidad de población, densidades de población, población por km cuadrado]
        more: {en: [dense, densely populated], es: [denso]}
        less: {en: [sparse, sparsely populated], es: [escaso, disperso]}

  city:
    table: city
    key: [city_name, state_name]
    name: city_name
    words: {en: [city, town], es: [ciudad, pueblo]}
    where: state
    attributes:
      size:
        column: population
        words: {en: [size], es: [tamaño]}
        more: {en: [big, large, great], es: [grande]}
        less: {en: [small], es: [pequeño, chico]}
        above: {150000: &major {en: [major, big, large], es: [mayor, principal, importante, grande]}}
      population:
        column: population
        words: *population
        more: *populous
      urban-population:
        column: population
        words: {en: [urban population], es: [población urbana]}
        adds: yes

  river:
    table: river
    name: river_name
    words: {en: [river], es: [río]}
    traits: [article]
    where: state
    attributes:
      length:
        column: length
        words: {en: [length, size, mile, kilometer, km], es: [longitud, largo, tamaño, milla, kilómetro]}
        more: {en: [long, big, large, great], es: [largo, grande]}
        less: {en: [short, small], es: [corto, pequeño]}
        adds: yes
        above: {750: *major}

  capital:
    table: state
    key: [capital, state_name]
    name: capital
    kind-of: city
    words: {en: [capital, capital city, state capital], es: [capital, ciudad capital, capital de estado]}
    where: state

  mountain:
    table: mountain
    name: mountain_name
    words: {en: [mountain, mount, peak], es: [montaña, monte, pico]}
    where: state
    attributes:
      height:
        column: mountain_altitude
        words: {en: [height, altitude, meter], es: [altura, altitud, metro]}
        more: {en: [high, tall, big, large], es: [alto, grande]}

  lake:
    table: lake
    name: lake_name
    words: {en: [lake], es: [lago]}
    where: state
    attributes:
      area:
        column: area
        words: {en: [area, size], es: [área, tamaño, superficie]}
        more: {en: [big, large], es: [grande]}
        less: {en: [small], es: [pequeño]}
        above: {750: *major}

  # Each state has one high point and one low point, in one row.
  high-point:
    table: highlow
    key: state_name
    name: highest_point
    words: {en: [high point, point, spot, place, peak, mountain], es: [punto alto, punto, lugar, sitio, pico]}
    traits: [spot]
    where: state
    attributes:
      elevation:
        column: highest_elevation
        words: &height {en: [elevation, height, altitude, meter], es: [elevación, altura, altitud, metro]}
        more: {en: [high, tall], es: [alto, elevado]}

  low-point:
    table: highlow
    key: state_name
    name: lowest_point
    words: {en: [low point, point, spot, place], es: [punto bajo, punto, lugar, sitio]}
    traits: [spot]
    where: state
    attributes:
      elevation:
        column: lowest_elevation
        words: *height
        less: {en: [low], es: [bajo]}

  country:
    table: state
    name: country_name

relations:
  borders:
    from: state
    to: state
    through: border_info
    from-key: state_name
    to-key: border
    prepositions: {en: [next to, adjacent to], es: [junto a, adyacente a, adyacentes a, a el lado de]}
    verbs:
      en: [border, border on, border with, neighbor, adjoin, surround, touch]
      es: [bordear, bordear con, limitar con, lindar con, colindar con, rodear, tocar]
    nouns:
      en: [neighbor, neighboring state, bordering state, adjacent state, surrounding state]
      es: [vecino, estado vecino, estados vecinos, estado adyacente, estados adyacentes, estados bordeando]

  runs-through:
    from: river
    to: state
    through: river
    from-key: river_name
    to-key: traverse
    prepositions: {en: [in, through, of], es: [en, por, de, a través de]}
    verbs:
      en: [run through, run in, flow through, flow in, pass through, go through, cross, cross over, traverse, wash]
      es: [correr por, correr en, fluir por, pasar por, ir por, cruzar, cruzar por, atravesar, recorrer, bañar]
    reverse-verbs: {en: [border, lie on, be next to], es: [bordear]}

  city-in: {from: city, to: state, to-key: state_name, prepositions: &within {en: [in, of], es: [en, de]}}
  capital-of: {from: capital, to: state, to-key: state_name, prepositions: {en: [of, in], es: [de, en]}}
  mountain-in: {from: mountain, to: state, to-key: state_name, prepositions: *within}
  lake-in: {from: lake, to: state, through: lake, from-key: lake_name, to-key: state_name, prepositions: *within}
  high-point-of: {from: high-point, to: state, to-key: state_name, prepositions: *within}
  low-point-of: {from: low-point, to: state, to-key: state_name, prepositions: *within}
  state-of: {from: state, to: country, to-key: country_name}
