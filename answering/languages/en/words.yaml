# The words that mean the same in any domain, by category and meaning. An underscore joins the words of a locution.
code: en
articles: the a an
# Words that change no answer.
idle: do does did been there any some its their please in_common different distinct both also name_of names_of in_total
  altogether together ever exactly that_of those_of
words:
  REQUEST:
    "": give show tell list name state find get me us_all can could would you i want need like to_know to_see list_of
      what_can_you tell_me_about is_it_true_that whether
  WHAT: {"": what which who}
  QUANTIFIER: {which: what which, count: how_many how_much count, all: all every each, none: no none}
  NUMBER_OF: {count: number_of total_number_of amount_of}
  MORE: {max: most more, min: least less fewest fewer}
  HOW: {"": how}
  THAT: {"": that which who whom where}
  THEIR: {"": its their}
  WHOSE: {"": whose}
  POSSESSIVE: {"": "'s"}
  ONE: {"": one ones}
  IT: {"": it them}
  THAN: {than: than as}
  NOT: {not: not never neither except excluding}
  OTHER: {"": other}
  SAME: {"": same}
  FIRST_TIME: {min: for_the_first_time, max: for_the_last_time}
  ONLY: {"": only always}
  OUTSIDE: {"": outside outside_of}
  BESIDES: {"": except besides other_than apart_from}
  WITHOUT: {"": without}
  CALLED: {"": named called titled entitled with_the_name}
  CONJUNCTION: {and: and but, also: and_also, or: or, nor: nor}
  EACH: {"": per by each for_each in_each of_each}
  AGGREGATE: {sum: total sum combined, avg: average mean on_average}
  OVER:
    ">": more_than over above greater_than exceed exceeds exceeding
    "<": less_than fewer_than under below
    ">=": at_least
    "<=": at_most up_to
    "=": only just
  OR_MORE: {">=": or_more or_later onwards, "<=": or_less or_fewer or_earlier}
  SINCE: {">": after later_than, "<": before earlier_than, ">=": since, "<=": until up_to}
  BETWEEN: {between: between, from: from}
  UP_TO: {and: and, to: to until}
  AUXILIARY: {aux: is are was were has have had}
prepositions: {of: of for from among, in: in within inside during at, with: with, by: by, to: to, about: about on concerning regarding}
verbs:
  be: be exist locate find situate lie appear
  have: have contain include share hold
  about: deal discuss cover concern
irregular-forms: {VERB: is=be are=be was=be were=be has=have have=have had=have, PARTICIPLE: having=have}
pronouns:
  how-much: how_much
  which: what which
  who: who whom
  where: where
  when: when
  something: something anything record records one_that
  anything: anything something
  someone: someone anyone
  none: nothing none
  all: everything
  count: how_many
  max: most most_often most_frequently
  min: least
adjectives: {max: big large great high, min: small low, frequent: frequent common}
irregular-degrees: {MOST: maximum=big minimum=small}
cardinals: {two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11, twelve: 12,
  fifteen: 15, twenty: 20, thirty: 30, forty: 40, fifty: 50, hundred: 100, thousand: 1000, million: 1000000}
other-numbers: {0: zero, 1: one single}
ordinals: {2: second, 3: third, 4: fourth, 5: fifth}
number-words: number
date-fillers: of the year
multipliers: {100: hundred, 1000: thousand, 1000000: million}
# Adjectives that are superlatives as they stand.
superlatives: last first
# For suggestions: what was typed ends in a determiner, and the word does not agree with it.
clashes:
  - {after: '\b(many|all) $', word: '.*[^s]$'}
  - {after: '\b(an?|each|every) $', word: '.*[^s]s$'}
# The form of a participle that is suggested first.
plain-participle: ""
