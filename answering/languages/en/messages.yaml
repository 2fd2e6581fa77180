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
  share: "percentage of {things} that are {conditions}"
  order-min: "{form}, from the least {measure}"
  order-max: "{form}, from the greatest {measure}"
  name: name
  ordinal: "{best} (in place {number})"
  contains: 'whose name contains "{text}"'
  starts: 'whose name starts with "{text}"'
  ends: 'whose name ends with "{text}"'
  since: "from {day}"
  before: "before {day}"
  month: "in {month} of any year"
  through: "{things} (through {middle})"
  role: "whose {role} is {things}"
  reverse-role: "that are the {role} of {things}"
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
  of-others: '"{words}" is known only of {owners}, and not of {things}'
  of-nothing: 'the domain does not say which amount of {things} "{words}" speaks of'
  unrelated: 'the domain has no relation between "{words}" and "{other}"; one can be added under relations'
  in-the-way: 'I cannot join "{words}" to the rest of the question'
  no-sense: I know each word, but cannot put them together; say it in another way
  too-many: '"{words}" is in too many names; give the whole name'
  cut: "only the first {words} rows are given"
  ambiguous: 'read as "{taken}"; it could also be "{other}"'
# The line that would teach an unknown word.
lessons:
  noun: "if it names a table or a column, add to its words in the domain: words: [{word}]"
  verb: "if it names a relation, add to that in the domain: verbs: [{word}] or reverse-verbs: [{word}]"
  adjective: "if it speaks of an amount, add to that in the domain: more: [{word}] or less: [{word}]"
  name: "if it is another name for a value, add to its entity in the domain: aliases: {{VALUE: [{word}]}}"
  quality: "if it says what some are like, add to their entity in the domain file: flags: {{COLUMN: {{is: VALUE, words: [{word}]}}}}"
