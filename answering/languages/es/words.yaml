# The words that mean the same in any domain, by category and meaning. In a list, _ joins the words of a locution, and
# <name> is a class of morphology/rules/closed_classes.yaml.
code: es
# A name is the same with them or without them.
articles: <definite-articles> <indefinite-articles> lo
# Words that change no answer.
idle: se sido en_común o_ambos o_ambas algún alguna algunos algunas alguno su sus por_favor a_la_vez juntos
  juntas al_mismo_tiempo conjuntamente simultáneamente en_total tanto también ambos ambas distintos distintas diferentes
  nombre_de nombres_de alguna_vez disponible disponibles mismo misma exactamente ya me le les nos
  actualmente todavía aún registrado registrada registrados registradas
  asignado asignada asignados asignadas
words:
  REQUEST:
    "": dame deme dime di muestra muéstrame mostrar enséñame enumera enumerar lista lístame listar lista_de listado_de
      nombra nómbrame busca búscame busco buscar encuentra encuéntrame quiero quisiera necesito ver saber conocer indica
      indícame puedes podrías darme decirme mostrarme interesan interesa gustaría es_cierto_que es_verdad_que si hola
      leer consultar calcula saca sácame recupera relación_de estoy_buscando listado devuelve obtén localiza
  WHAT: {"": <which-words> <who-words>}
  QUANTIFIER:
    which: <which-words>
    count: <how-many-words> cuenta
    all: todo toda todos todas
    none: ningún ninguna ninguno
  NUMBER_OF: {count: número_de cantidad_de número_total_de cantidad_total_de}
  TOTAL_OF: {"": total_de, total: total_de_los total_de_las}
  SHARE_OF: {"": porcentaje_de qué_porcentaje_de cuál_es_el_porcentaje_de qué_tanto_por_ciento_de}
  TYPE_OF: {"": tipo_de tipos_de clase_de clases_de}
  THEIR: {"": su sus}
  NAME_WORD: {"": nombre nombres}
  WITH_THEIR: {"": con_su con_sus y_su y_sus junto_con_su junto_a_su}
  SORT: {"": ordena ordenar ordéname}
  SORTED: {"": ordenado ordenada ordenados ordenadas en_orden}
  ALPHABETICAL: {"": alfabéticamente por_orden_alfabético en_orden_alfabético}
  DIRECTION:
    min: de_menor_a_mayor de_menos_a_más ascendente ascendentemente en_orden_ascendente de_forma_ascendente
      de_manera_ascendente de_la_a_a_la_z
    max: de_mayor_a_menor de_más_a_menos descendente descendentemente en_orden_descendente de_forma_descendente
      de_manera_descendente inverso de_la_z_a_la_a
  TEXT_TEST:
    contains: contiene contienen contenga contengan incluye incluyen incluya incluyan
    starts: empieza_por empiezan_por empiece_por empiecen_por comienza_por comienzan_por comience_por comiencen_por
      empieza_con empiezan_con empiece_con empiecen_con comienza_con comienzan_con comience_con comiencen_con
    ends: termina_en terminan_en termine_en terminen_en acaba_en acaban_en acabe_en acaben_en termina_por terminan_por
      termina_con terminan_con
  BEFORE_TEXT: {"": la_letra la_palabra el_texto la_cadena}
  IN_NAME: {"": en_el_nombre en_su_nombre en_el_título en_su_título}
  MORE: {max: más, min: menos}
  HOW: {"": qué_tan cuán cómo_de qué_tiene_de cuánto_tiene_de cuánto_mide_de cuánto_de}
  THAT: {"": que <relatives>}
  WHOSE: {"": <possessive-relatives>}
  THAN: {than: que a, of: de}
  NOT: {not: no nunca jamás excepto salvo excluyendo, nor: ni}
  ONLY: {"": solo solamente únicamente exclusivamente siempre}
  OUTSIDE: {"": fuera_de}
  OTHER: {"": otro otra otros otras}
  SAME: {"": mismo misma mismos mismas}
  FIRST_TIME: {min: por_primera_vez, max: por_última_vez}
  BESIDES: {"": excepto salvo aparte_de además_de distinto_de distinta_de distintos_de distintas_de distinta_a
    distintas_a}
  WITHOUT: {"": sin}
  CALLED: {"": llamado llamada llamados llamadas titulado titulada titulados tituladas con_el_nombre_de}
  CONJUNCTION: {and: <copulatives> pero aunque, also: como y_también y_además, or: <disjunctives> o_bien, nor: ni}
  EACH: {"": por cada por_cada de_cada en_cada para_cada según}
  AGGREGATE:
    sum: total totales suma combinada combinado combinadas combinados
    avg: número_medio número_promedio media medio promedio de_media en_promedio de_promedio por_término_medio
  OVER:
    ">": más_de por_encima_de superior_a superiores_a supera superan superó superaron supere superen excede exceden
      pasa_de pasan_de mayor_de mayores_de
    "<": menos_de por_debajo_de inferior_a inferiores_a no_llega_a no_llegan_a menor_de menores_de
    ">=": al_menos por_lo_menos como_mínimo mínimo_de mayor_o_igual_a mayor_o_igual_que igual_o_mayor_a
      igual_o_mayor_que igual_o_superior_a superior_o_igual_a
    "<=": como_máximo como_mucho a_lo_sumo hasta máximo_de menor_o_igual_a menor_o_igual_que igual_o_menor_a
      igual_o_menor_que igual_o_inferior_a inferior_o_igual_a
    "=": solo solamente únicamente igual_a
  OR_MORE:
    ">=": o_más en_adelante o_después o_posterior o_posteriores como_mínimo por_lo_menos o_superior
    "<=": o_menos o_antes o_anterior o_anteriores como_máximo como_mucho a_lo_sumo o_inferior
  SINCE:
    ">": después_de posterior_a posteriores_a tras con_posterioridad_a
    "<": antes_de anterior_a anteriores_a con_anterioridad_a
    ">=": desde a_partir_de
    "<=": hasta
  BETWEEN: {between: entre de_entre entre_los_años de_el_periodo en_el_periodo durante_el_periodo, from: de desde}
  UP_TO: {and: y, to: a hasta}
  AUXILIARY: {aux: ha han he haya hayan había habían es son fue fueron está están esté estén sea sean hay tiene tienen}
prepositions:
  of: de para
  in: en dentro_de durante
  with: con como
  by: por
  to: a
  about: sobre acerca_de en_relación_con en_torno_a respecto_a referente_a referentes_a relativo_a relativa_a
    relativos_a relativas_a
    relacionado_con relacionada_con relacionados_con relacionadas_con bajo
verbs:
  be: ser estar haber existir encontrar hallar ubicar situar figurar aparecer constar
  have: tener llevar contener incluir poseer sumar compartir reunir acumular
  about: tratar hablar versar abordar referir
# Va and van, as in "¿qué envíos van asegurados?".
irregular-forms: {VERB: tenemos=haber hay=haber haya=haber hubo=haber había=haber va=estar van=estar}
pronouns:
  which: <which-words>
  who: <who-words>
  where: dónde
  when: cuándo
  something: algo lo cosa cosas registro registros
  anything: algo
  someone: alguien
  how-much: cuánto cuánto_dinero
  none: nada ninguno ninguna
  all: todos todas todo
  count: cuántos cuántas
  max: más más_veces con_más_frecuencia con_mayor_frecuencia más_a_menudo
  min: menos menos_veces
adjectives:
  max: grande alto elevado
  min: pequeño bajo
  frequent: frecuente común habitual usado utilizado repetido tratado estudiado abordado recurrente prolífico productivo
# Each is FORM=ADJECTIVE. A form by itself holds only of the amounts that list it: the best price is not the highest.
irregular-degrees:
  GREATER: mayor=grande mayores=grande menor=pequeño menores=pequeño superior=grande inferior=pequeño
  MOST: mayor=grande mayores=grande menor=pequeño menores=pequeño máximo=grande máxima=grande mínimo=pequeño
    mínima=pequeño mejor mejores peor peores
cardinals: <cardinals>
other-numbers: {0: cero, 1: un uno una un_solo una_sola un_único una_única}
ordinals: {2: segundo segunda, 3: tercer tercero tercera, 4: cuarto cuarta, 5: quinto quinta, 6: sexto sexta,
  7: séptimo séptima, 8: octavo octava, 9: noveno novena, 10: décimo décima}
# As in el pedido número 15.
number-words: numero num nº n
# What may stand between the parts of a date, or before it: el día 3 del mes de mayo del año 2010.
date-fillers: de el dia mes ano
multipliers: {1000: mil, 1000000: millón millones millón_de millones_de}
# Adjectives that are superlatives as they stand.
superlatives: último primero primer mejor_pagado peor_pagado mejor_valorado peor_valorado mejor_puntuado peor_puntuado
# For suggestions: what was typed ends in a determiner (and perhaps a noun with más), and the word does not agree with it.
clashes:
  - {after: '\b(l[oa]s|un[oa]s|cuant[oa]s|cuales) (\w+ (mas|menos) )?$', word: '\w*[^s\W]\b'}
  - {after: '\b(el|la|del|al|una?|cada) (\w+ (mas|menos) )?$', word: '\w*[aeo]s\b'}
  - {after: '\b(el|del|al|los|un|unos|cuantos) (\w+ (mas|menos) )?$', word: '(?!agua|tema)\w*(as?|[cs]ion(es)?|dad(es)?)\b'}
  - {after: '\b(las?|unas?|cuantas) (\w+ (mas|menos) )?$', word: '\w*os?\b'}
# The form of a participle that is suggested first.
plain-participle: o$
