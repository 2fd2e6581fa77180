# The Spanish file explains the fields.
drafting:
  names: name title label term
  titles: title
  not-names: comment comments notes status reference
  keys: id code key fk pk uuid
  counts: number count level total
  years: year
  kinds: type types kind kinds category categories
  animals: pet pets animal animals
  superiors: manager boss supervisor parent
  others: contact
  discounts: discount
  maybe-secrets: []
  secrets: password passwd pass pwd pin hash token salt secret
  prefixes: tbl tb tab t dim fact v vw
  abbreviations: {num: number, qty: quantity}
  glued-openings: []
  not-glued: []
  flag-openings: is
  adjective: (ed|ive|ble)$
  infinitive-endings: []
  verb-endings: {}
  verbs-of-any-event: make
  joint: " "
  before-unit: " in "
  head: -1
  whole: [database, catalogue]
  light-verbs: make
  year-nouns: year
  month-nouns: month
  prepositions: {subjects: [about, "on"], people: [by, of, with], years: [from, in, of], dates: [from, in, of], kinds: [of]}
  other-prepositions: [in, of, with]
