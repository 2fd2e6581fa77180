# The base lexicon: the closed classes, and the general words of questions. In a list, _ joins a locution, and = gives
# a word's lemma. The Spanish file explains the other sections.
code: en
categories: {noun: N, adjective: ADJ, proper: NAME, acronym: NAME, foreign: NAME, other: NAME, verb: V, adverb: ADV}
closed: DET PRON PREP TO CONJ SUB REL WHD WHP WHA WHG DEG NEG BE HAVE DO MODAL THERE POSS NUM SYM COMMA PUNCT THAN
# How a word is inflected: the first pattern that matches is replaced.
inflections:
  plural:
    - {find: "([^aeiou])y$", put: '\1ies'}
    - {find: "(ss|x|ch|sh|us)$", put: '\1es'}
    - {find: "([^s])$", put: '\1s'}
  singular:
    - {find: "ies$", put: y}
    - {find: "(ss|x|ch|sh)es$", put: '\1'}
    - {find: "([^su])s$", put: '\1'}
  comparative:
    - {find: "e$", put: er}
    - {find: "([^aeiou])y$", put: '\1ier'}
    - {find: "^([^aeiou]*[aeiou])([bdgmnpt])$", put: '\1\2\2er'}
    - {find: "$", put: er}
  superlative:
    - {find: "e$", put: est}
    - {find: "([^aeiou])y$", put: '\1iest'}
    - {find: "^([^aeiou]*[aeiou])([bdgmnpt])$", put: '\1\2\2est'}
    - {find: "$", put: est}
words:
  - {tag: DET, words: the a an this that these those my your his her its our their all any some each every no both either
      another many much few several such}
  - {tag: PRON, words: i you he she it we they me=i him=he us=we them=they mine yours hers ours theirs anything something
      everything nothing anyone someone everyone}
  - {tag: PRON, score: "0.5", words: this that these those all any some both each her one many}
  - {tag: THERE, words: there}
  - {tag: PREP, words: of in on at from for with without by about between through during before after around over under
      into within across along among near per via above below toward towards until against beyond as except next_to
      out_of out_from according_to instead_of other_than such_as prior_to concerning regarding}
  - {tag: PREP, words: to}
  - {tag: TO, score: "0.9", words: to}
  - {tag: CONJ, words: and or but nor / &}
  - {tag: SUB, words: if because although while whether unless}
  - {tag: SUB, score: "0", words: that when}
  - {tag: REL, score: "0.8", words: that which who whom where whose}
  - {tag: THAN, words: than}
  - {tag: WHD, words: what which whose how_many how_much}
  - {tag: WHP, words: what which who whom how_many how_much}
  - {tag: WHA, words: where when why how}
  - {tag: WHG, words: how}
  - {tag: NEG, lemma: not, words: not n't n’t}
  - {tag: DEG, words: more most less least very too quite so at_least at_most}
  - {tag: ADV, words: also only just now then here today tomorrow yesterday tonight again still already ever never
      always please back away together first}
  - {tag: ADV, score: "0.5", words: early late earlier=early later=late there out up down off}
  - {tag: NUM, words: one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
      seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million}
  - {tag: SYM, words: "% $ £ €"}
  - {tag: COMMA, words: ", ; : ( )"}
  - {tag: POSS, words: "'s ’s"}
  - {tag: BE, lemma: be, words: "am is are was were be been being 'm 're ’m ’re"}
  - {tag: BE, lemma: be, score: "0.5", words: "'s ’s"}
  - {tag: HAVE, lemma: have, words: "has have had 've ’ve"}
  - {tag: DO, lemma: do, words: do does did}
  - {tag: MODAL, words: "can could may might must shall should will would 'd=would ’d=would 'll=will ’ll=will ca=can"}
  - {tag: N, inflects-as: noun, words: year day month week hour time morning afternoon evening night name number type kind
      class place state country city town river lake mountain point area capital population world group example case result
      size total title author book article document report subject study work price cost value level use part list code
      order way thing question answer service stop border length height difference}
  - {tag: N, number: pl, words: people=person children=child men=man women=woman feet=foot}
  - {tag: NAME, words: monday tuesday wednesday thursday friday saturday sunday january february april june july august
      september october november december}
  - {tag: NAME, score: "0.5", words: march may}
  - {tag: ADJ, words: big large small high low long short wide new old good bad great major main other same different
      first second third fourth fifth last next cheap expensive early late available possible direct daily better=good
      best=good bigger=big biggest=big larger=large largest=large}
enclitics: {pattern: "(?!)", hosts: V, tag: PRON}

lemmas:
  N:
    - {find: "(?<=..)ies$", put: y}
    - {find: "(?<=..)(ss|x|ch|sh|us)es$", put: '\1'}
    - {find: "(?<=[^su].)(?<!i)(?<![su])s$|(?<=.[^siu])s$", put: ""}
  ADJ:
    - {find: "(?<=..)iest$", put: y}
    - {find: "(?<=...)est$", put: ""}
  V PART:
    - {find: "ie[sd]$", put: y}
    - {find: "([bgmnpt])\\1ed$", put: '\1'}
    - {find: "(at|[iy]z|[cgsuv]|ur|id|in)ed$", put: '\1e'}
    - {find: "(ss|x|ch|sh)es$", put: '\1'}
    - {find: "(ed|(?<!s)s)$", put: ""}
  GER:
    - {find: "([bgmnpt])\\1ing$", put: '\1'}
    - {find: "(at|[iy]z|[cuv]|ur|id)ing$", put: '\1e'}
    - {find: "ing$", put: ""}

universal: {N: NOUN, NAME: PROPN, ADJ: ADJ, PART: VERB, V: VERB, GER: VERB, BE: AUX, HAVE: VERB, DO: AUX, MODAL: AUX,
  ADV: ADV, DEG: ADV, NEG: PART, TO: PART, POSS: PART, DET: DET, PRON: PRON, THERE: PRON, PREP: ADP, THAN: ADP,
  CONJ: CCONJ, SUB: SCONJ, REL: PRON, WHD: DET, WHP: PRON, WHA: ADV, WHG: ADV, NUM: NUM, SYM: SYM, COMMA: PUNCT,
  PUNCT: PUNCT}
universal-exceptions:
  - {tag: HAVE, lemmas: have, before: PART, upos: AUX}
settled-tags: ""
learnt-tags: {NOUN: N, PROPN: NAME, ADJ: ADJ PART, VERB: V GER PART BE HAVE DO, AUX: BE HAVE DO MODAL}

guesses:
  - {tag: PUNCT, if: '^\W+$|^_', score: "9", layer: base}
  - {tag: ADV, if: "...ly$", score: "1.5"}
  - {tag: N, if: "(tion|ment|ness|ity|ance|ence|ism|ship)$", number: sg, score: "2"}
  - {tag: N, if: "[^siu]s$", number: pl, score: "0.8"}
  - {tag: N, if: '\w', score: "0.8"}
  - {tag: ADJ, if: "...(al|ic|ive|ous|ful|less|[ai]ble|est|ary|ish)$|-", score: "0.9"}
  - {tag: PART, if: "...ed$", score: "1.5"}
  - {tag: GER, if: "...ing$", score: "1"}
  - {tag: V, if: "...(ed|i[sz]es?|ify|ifies)$", score: "1"}
  - {tag: V, if: "^[a-z]{3,}$", score: "-1.5"}
