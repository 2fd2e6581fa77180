# The words by which a column's name tells its purpose, without accents. The first purpose with such a word wins.
purposes:
  retired: retired deprecated obsolete obsoleto deleted withdrawn baja retirado eliminado
  active: active activo vigente
  status: status estado estatus
  language: lang language idioma lengua locale
  type: tipo type
  ignored: tree path ruta fecha date created modified level nivel fuente source autor author
  note: note notes nota notas definition definicion scope sn na comment comentario observaciones
  hidden: hidden oculto ocultos
  used-for: alt alternative alternatives alternativo alternativos alternativas alternativa altlabel sinonimo sinonimos
    synonym synonyms uf up usado variante variantes
  use: use usese
  broader: broader bt tg parent padre generico general superior
  narrower: narrower nt te especifico especificos children hijos
  related: related rt tr relacionado relacionados
  id: id code codigo cod uri url iri link notation notacion clave identifier identificador
  area: area areas categoria category grupo group
  label: label labels preflabel pref preferred preferido term terms termino terminos descriptor descriptores word
    palabra palabras etiqueta etiquetas nombre name materia encabezamiento concepto concept keyword
  description: descripcion description titulo title texto text value valor
# Before a word for a label, these make it a synonym: término no preferido.
negations: no non
# Other words that may stand in a column's name.
fillers: skos alcance
# What cells say.
retired-values: retired deprecated obsolete deleted withdrawn inactive rejected obsoleto obsoleta retirado retirada
  eliminado baja inactivo rechazado
false-values: "false 0 no n falso"
synonym-values: alt altlabel alternative synonym non-preferred nonpreferred nd sinónimo sinonimo alternativo
