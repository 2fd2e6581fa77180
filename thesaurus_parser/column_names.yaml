# The words by which a column's name tells its purpose, without accents. A name may have several purposes, as
# "Descripción del código" does. The first of them in this order that suits the column's content is the one that counts.
purposes:
  retired: retired deprecated obsolete obsoleto deleted withdrawn baja retirado eliminado
  active: active activo vigente
  status: status estado estatus
  language: lang language idioma lengua locale
  type: tipo type
  ignored: fecha date created modified fuente fuentes source sources autor autores author authors abreviatura abbreviation slug icon icono imagen imagenes
    image images
  path: tree path ruta jerarquia
  note: note notes nota notas definition definitions definicion definiciones def scope sn na comment comentario
    comentarios observaciones significado explicacion incluye excluye includes excludes ejemplo ejemplos example
    examples
  hidden: hidden oculto ocultos
  used-for: alt alternative alternatives alternativo alternativos alternativas alternativa altlabel altlabels sinonimo
    sinonimos sinonimia synonym synonyms uf up usado variante variantes variant variants alias aliases similares
    equivalentes tambien aka designation
  use: use usese vease usar utilicese
  broader: broader bt tg parent parents padre padres generico superior
  narrower: narrower nt te especifico especificos children hijos
  related: related rt tr relacionado relacionados
  id: id code codigo cod uri url iri link notation notacion clave key identifier identificador nro num numero
  area: area areas categoria category grupo group
  level: level nivel seccion section division clase class familia family segmento segment capitulo chapter sector rama
    partida
  label: label labels preflabel pref preferred preferido term terms termino terminos descriptor descriptores word
    palabra palabras etiqueta etiquetas nombre name materia encabezamiento concepto concept keyword denominacion glosa
    admitido aceptado autorizado preferente literal rotulo display nombres names denominaciones lema lemma vocablo
  title: titulo title
  description: descripcion description desc texto text value valor
# Names whose words mislead one by one: the por of "usado por" is not Portuguese.
phrases:
  usado por: used-for
  termino general: broader
  terminos generales: broader
  remite a: use
  equivale a: use
  used for: used-for
  sinonimo de: use
  variante de: use
  sustituido por: use
  reemplazado por: use
  vease tambien: related
  vease ademas: related
  ver tambien: related
  see also: related
  depende de: broader
  parte de: broader
  pertenece a: broader
  es preferido: label
# Before a word for a label, these make it a synonym: término no preferido, otros nombres.
negations: no non otro otra otros otras other
# Other words that may stand in a column's name.
fillers: skos alcance
# What a table lists. These say nothing of a column's purpose, but a first row that is made of them is a header.
things: actividad articulo asignatura cargo cuenta delito diagnostico disciplina enfermedad especialidad especie item
  material objeto ocupacion oficio procedimiento producto profesion rubro servicio subtema tema voz
# In JSON and YAML: keys that only hold the entries, keys whose content is no entries, and keys over translations.
holders: items item data datos results resultados records registros entries entradas nodes nodos elementos rows filas
  concepts conceptos terms terminos values valores list lista content contenido
about: head header meta metadata metadatos info version license licencia schema context columns columnas fields campos index
  links edges pagination languages idiomas authors autores config
translations: translations traducciones i18n localizations
# What cells say.
values:
  retired: retired deprecated obsolete deleted withdrawn inactive rejected obsoleto obsoleta retirado retirada
    eliminado baja inactivo rechazado
  synonym: alt altlabel alternative synonym non-preferred nonpreferred nd sinónimo sinonimo alternativo variante
    no-preferido no-descriptor
  grouping: collection orderedcollection conceptscheme conceptgroup thesaurusarray colección coleccion esquema
    guideterm
