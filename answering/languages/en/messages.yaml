# How a reading is told back, and why a question is declined.
paraphrase:
  count: "number of {things}"
  values: "{attribute} of {things}"
  sum: "total {attribute} of {things}"
  avg: "average {attribute} of {things}"
  max: "greatest {attribute} of {things}"
  min: "least {attribute} of {things}"
  breakdown: "{things}, each with its {measure}"
  whether: "are there {operator} {number} {things}?"
  exists: "are there any {things}?"
  with: with
  among: "among {things}"
  best-max: "with the greatest {measure}"
  best-min: "with the least {measure}"
  places: "{best} (the first {number})"
  per: "{best}, for each {entity}"
  not: "except {conditions}"
  and: " and "
  or: " or "
  nothing: with no records
operators: {">": over, "<": under, ">=": at least, "<=": at most, "=": exactly}
reasons:
  empty: the question is empty
  too-long: "the question is too long: the limits are 200 words and 2000 characters"
  too-involved: the question is too involved; ask it in parts
  unknown: 'I do not know "{words}": it is neither in the domain nor in the data'
  senseless: 'the data cannot answer "{words}" in this question'
  cut: "only the first {words} rows are given"
  ambiguous: 'read as "{taken}"; it could also be "{other}"'
