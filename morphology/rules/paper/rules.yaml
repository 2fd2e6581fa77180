# Rules 1 to 29 of Prada (1996), mistakes included. Each id starts with the paper's numbers.
# This is the baseline: do not improve it.
- {id: strongest-wins, mechanism: "on", cue: strongest-wins, why: The heaviest rule decides alone (section 5.3).}
- id: prepositions
  why: The base set of empty words.
  function: preposition
  words: a ante bajo con contra de desde durante en entre hacia hasta mediante para por según sin sobre tras
- {id: contractions, function: contraction, words: al del, why: A preposition and the article EL.}
- {id: conjunctions, function: conjunction, words: y e o, why: The base set of empty words.}
- {id: negation, function: negation, words: "no", why: The base set of empty words.}
- {id: determiners-m-sg, function: determiner-m-sg, words: el lo un uno algún, why: Rule 29.}
- {id: determiners-m-pl, function: determiner-m-pl, words: los unos algunos, why: Rule 29.}
- {id: determiners-f-sg, function: determiner-f-sg, words: la una alguna, why: Rule 29.}
- {id: determiners-f-pl, function: determiner-f-pl, words: las unas algunas, why: Rule 29.}

- {id: r1-only-word, category: noun, cue: alone, why: A term opens with a noun or a preposition.}
- {id: r1-first-word, category: noun, cue: head, why: A term opens with a noun or a preposition.}
- {id: r2-r3-later-word, category: adjective, cue: modifier, why: The words after a noun are adjectives.}
- {id: r4-after-preposition, category: noun, cue: after-preposition, why: A preposition takes a noun.}
- {id: r5-after-no, category: adjective, cue: graded, why: NO is followed by an adjective.}
- {id: r6-conjunct, category: noun, cue: conjunct, why: A conjunction joins words of one category.}
- id: r7-special-characters
  why: Words with hyphens or digits get no features.
  kind: other
  pattern: '[-\d]'
  examples: capital-trabajo pl1
- {id: r8-plus, gender: none, pattern: '\+', examples: i+d, why: I+D and C+T are nouns with no gender.}
- {id: r8-plus-number, plural: invariable, pattern: '\+', examples: i+d, why: They have one form.}

- {id: r10-latin, singular: invariable, endings: is us, examples: crisis, why: One form for both numbers.}
- {id: r11-short, singular: itself, pattern: '^..?s$', examples: gas mes, why: Short words in S are singular.}
- {id: r9-r12-drop-s, singular: drop-s, endings: s oides, examples: trajes, why: Other words in S are plural.}
- id: r12-drop-es
  why: These plurals lose ES.
  singular: drop-es
  endings: Vles Vres ases eses Vdes nes Vyes ies
  examples: arboles virtudes
- {id: r12-ces, singular: ces-to-z, endings: ces, examples: peces, why: CES comes from Z.}
- {id: r13-z, plural: z-to-ces, endings: z, examples: capaz, why: Z becomes CES.}
- {id: r13-s, plural: add-s, endings: a e o t, examples: robot, why: These endings add S.}
- {id: r13-es, plural: add-es, endings: d i l n r u y as es, examples: ley, why: These endings add ES.}
- {id: r13-other, plural: invariable, endings: "*", examples: latex, why: Anything else has one form.}
- {id: r14-adjective-number, singular: invariable, cue: singular-agreement, weight: 6, why: An adjective gives its number.}

# Rule 15, that gender is worked out on the singular, and rule 16, its three values, are the model itself.
- {id: r17-is, gender: f, endings: is, weight: 1, examples: crisis, why: Words in IS are feminine.}
- {id: r17-us, gender: m, endings: us, weight: 1, examples: virus, why: Words in US are masculine.}
- {id: r18-short, gender: m, pattern: '^..?s$', weight: 1, examples: gas, why: Short words in S are masculine.}
- {id: r19-adjective-a, paradigm: a, endings: a, examples: amarilla, why: Feminine with a masculine in O.}
- {id: r20-adjective-o, paradigm: o, endings: o, examples: armonico, why: Masculine with a feminine in A.}
- {id: r21-noun-a, gender: f, endings: a, weight: 1, examples: consola, why: Nouns in A are feminine.}
- {id: r22-ema, gender: m, endings: ema, weight: 1, examples: sistema, why: Nouns in EMA are masculine.}
- {id: r23-noun-o, gender: m, endings: o, weight: 1, examples: curso, why: Nouns in O are masculine.}
- {id: r24-feminine, gender: f, endings: cion sion tion d, weight: 1, examples: salud, why: Feminine endings.}
- {id: r25-masculine, gender: m, endings: e r t z Vl an en on, weight: 1, examples: pez, why: Masculine endings.}
- {id: r26-invariable, paradigm: invariable, endings: e z al il, examples: sutil, why: One form for both genders.}
- {id: r27-default, gender: m, endings: "*", weight: 1, examples: mani, why: Anything else is masculine.}
- {id: r27-default-adjective, paradigm: masculine, endings: "*", examples: militar, why: Anything else is masculine.}
- {id: r28-agreement-m, gender: m, cue: adjective-m, weight: 2, why: The first adjective with a gender gives it.}
- {id: r28-agreement-f, gender: f, cue: adjective-f, weight: 2, why: The first adjective with a gender gives it.}
- {id: r29-determiner-m, gender: m, cue: determiner-m, weight: 3, why: A determiner gives its gender.}
- {id: r29-determiner-f, gender: f, cue: determiner-f, weight: 3, why: A determiner gives its gender.}
