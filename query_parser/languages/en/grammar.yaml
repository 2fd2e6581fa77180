# Productions, in passes, after Orta's table 4.3: values and noun phrases first, then prepositional and verb phrases,
# and the sentence last. The Spanish file explains the fields.
sentence: S
attach-to: NP WHNP
no-modifiers: NAME NUM PRON
verb-groups: VG IG
copulas: BE
macros:
  COMPLEMENT: NP | PP | AP | ADVP | INFP | SUBC | CMP | THERE
  ADJUNCT: PP | ADVP | SUBC
  QUESTION: WHNP | WHPP | WHADV
  AUXILIARY: DO | MODAL
  # Nothing that could still become a complement follows.
  DONE: (?= $ | COMMA | CONJ (?! NP | PP | AP) | VG | VP | PREP $)
passes:
  - name: adjectives and adverbs
    productions:
      - {make: WHADV, from: WHG (ADJ | ADV) | WHA, head: LAST}
      - {make: ADJ, from: (?<= DET | PREP | ADJ | POSS | HAVE) (PART | GER) (?= N | ADJ)}
      - {make: ADJ, from: DEG+ ADJ | ADV ADJ (?= N), head: LAST}
      - {make: ADJ, from: ADJ CONJ ADJ}
      - {make: ADVP, from: DEG* ADV, head: LAST}
      - {make: NUM, from: (DEG | DEG THAN | NUM) NUM | NUM SYM, head: LAST}
  - name: noun phrases
    productions:
      - {make: NOM, from: (ADJ | N | NAME | NUM)* N, head: LAST}
      - {make: NOM, from: ADJ* NAME+, head: LAST}
      - {make: NOM, from: NOM (NOM | NUM)}
      - {make: DET, from: DET* NOM POSS, head: NOM}
      - {make: WHNP, from: WHD DET? (NOM | NUM)? | WHP, head: NOM}
      - {make: NP, from: DET* DEG? NOM, head: NOM}
      - {make: NP, from: DET+ (NUM | ADJ | DEG)+ | DET* PRON | NUM | DET, head: LAST}
      - {make: AP, from: ADJ}
      - {make: ADVP, from: DEG}
  - name: verb groups
    productions:
      - {make: IG, from: TO ADVP? (V | BE | HAVE | DO) (PART | GER)?, head: LAST}
      - {make: VG, from: AUXILIARY? NEG? (BE | HAVE)+ NEG? ADVP? (PART | GER | V), head: LAST}
      - {make: VG, from: AUXILIARY NEG? ADVP? (V | BE | HAVE), head: LAST}
      - {make: VG, from: NEG? (V | BE | HAVE) NEG?, head: V BE HAVE}
      - {make: IG, from: NEG? (PART | GER), head: LAST}
      # An auxiliary with no verb after it is the verb.
      - {make: VG, from: AUXILIARY NEG? (?! .* VG)}
      - {make: AUX, from: AUXILIARY NEG?}
  - name: phrases and clauses
    productions:
      - {make: NP, from: NP (COMMA NP)* COMMA? CONJ NP (?! VG)}
      # After a preposition the two nouns go together, even if a verb follows.
      - {make: NP, from: "(?<= PREP) NP CONJ NP (?= VG)"}
      - {make: PP, from: PREP+ (NP | INFP | ADVP | AP), head: LAST}
      - {make: WHPP, from: PREP (WHNP | WHADV), head: LAST}
      - {make: REL, from: PREP REL, head: REL}
      - {make: PP, from: PP COMMA? CONJ PP}
      - {make: NP, from: (NP | WHNP | WHPP | PP) PP, attach: "yes"}
      - {make: CMP, from: THAN (NP | PP), head: LAST}
      - {make: NP, from: (NP | WHNP | WHPP | PP) RC, attach: "yes"}
      - {make: IG, from: IG CONJ IG}
      - {make: INFP, from: IG COMPLEMENT* (PREP $)? DONE}
      - {make: INFP, from: INFP CONJ INFP}
      - {make: WHNP, from: WHNP INFP (?= VG | VP)}
      - {make: VP, from: VG (COMPLEMENT | RC)* (PREP $)? DONE}
      - {make: VP, from: VP COMMA? CONJ VP}
      - {make: RC, from: REL (NP | ADJUNCT)* VP, head: VP}
      - {make: SUBC, from: SUB (NP | THERE | ADJUNCT)* VP, head: VP}
      - {make: SUBC, from: (?<= VG | IG | NP) QUESTION NP? VP, head: VP}
      - {make: RC, from: RC CONJ RC}
  - name: sentence
    productions:
      - {make: VP, from: VP (COMMA (NP | ADJUNCT | AP | INFP) | CONJ (NP | PP | AP))}
      - make: CLAUSE
        from: (ADJUNCT COMMA?)* QUESTION? ADJUNCT* AUX? (NP | THERE)? (ADJUNCT | INFP)* VP
        head: VP
      - {make: S, from: ^ CONJ? CLAUSE (COMMA? CONJ CLAUSE | COMMA? CLAUSE)* COMMA? ADVP? $}
