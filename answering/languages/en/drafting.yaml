# What the names of tables and columns hint at, and the words that a draft starts with.
drafting:
  names: name title label term
  titles: title
  keys: id code key fk pk
  years: year
  kinds: type types kind kinds category categories
  joint: " "
  head: -1
  whole: [database, catalogue]
  later: [recent, new, late, last]
  earlier: [old, early, first]
  prepositions: {subjects: [about, "on"], people: [by, of, with], years: [from, in, of], kinds: [of]}
  other-prepositions: [in, of, by, about]
