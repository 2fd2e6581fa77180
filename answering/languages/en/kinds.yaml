# The Spanish file explains the fields. A kind that is not here gives an English question no words.
kinds:
  amounts:
    price: {hints: price, words: price, verbs: cost, more: expensive, less: cheap}
    age: {hints: age, words: age, units: year, more: old, less: young}
  units: {}
  scales: []
  dates:
    date: {words: date, more: recent new late last, less: old early first}
  details: {}
  things: {}
