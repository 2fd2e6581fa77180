# Productions, in passes. Within a pass the first production that applies is used, until none does.
# `from` is a regular expression over symbols and macros. `head` lists the child that heads the phrase (else the first; or LAST).
# Nothing is attached to a head tagged as in `no-modifiers`, unless no other noun is open.
# `agree` asks for gender and number; `attach` puts the rest under a noun inside the first part.
sentence: S
attach-to: NP WHNP
no-modifiers: NAME NUM
# A prepositional phrase after one of these may be left to it, unless it is a copula.
verb-groups: VG IG
copulas: BE
macros:
  COMPLEMENT: NP | PP | AP | ADVP | INFP | SUBC | CMP
  ADJUNCT: PP | ADVP | SUBC
  QUESTION: WHNP | WHPP | WHADV
  # Nothing that could still become a complement follows.
  DONE: (?= $ | COMMA | CONJ (?! NP | PP | AP) | VG | VP)
passes:
  - name: verb groups
    productions:
      - {make: VG, from: NEG? CL* HAVE ADV? PART (PART | GER)?, head: PART}
      - {make: VG, from: NEG? CL* BE ADV? (PART | GER), head: PART GER}
      - {make: VG, from: NEG? CL* V GER, head: GER}
      - {make: VG, from: NEG? CL* (V | BE | HAVE), head: V BE HAVE}
      - {make: IG, from: NEG? (INF | GER) | SUB INF, head: INF GER}
  - name: adjectives and adverbs
    productions:
      - {make: WHADV, from: WHG (ADJ | ADV | PART | N) | WHA}
      - {make: AP, from: NEG? (DEG | ADV)* DEG (ADJ | PART), head: ADJ PART}
      - {make: AP, from: NEG? (ADJ | PART (?! PREP)), head: ADJ PART}
      - {make: ADVP, from: DEG* ADV, head: ADV}
      - {make: NUM, from: (DEG | NUM) NUM, head: NUM}
      - {make: NUM, from: NUM SYM | SYM NUM | SYM, head: SYM}
      - {make: AP, from: AP (COMMA AP)* CONJ AP}
  - name: nouns
    productions:
      - {make: NOM, from: N | NAME}
      - {make: NOM, from: NOM AP, agree: "yes"}
      - {make: NOM, from: NOM ADVP AP (?! NOM), head: NOM}
      - {make: NOM, from: (?<! VG) AP NOM, head: NOM, agree: "yes"}
      - {make: NOM, from: NOM NOM | NOM NUM (?! NOM | AP)}
  - name: noun phrases
    productions:
      - {make: WHNP, from: WHD DET? NUM? (NOM | AP), head: NOM}
      - {make: WHNP, from: (WHP | WHD) ADVP?}
      - {make: REL, from: (?<= PREP) DET REL | WHOSE NOM, head: REL}
      - {make: NP, from: DET+ NUM? NOM, head: NOM, agree: "yes"}
      # El agua, la mayoría: a determiner still takes its noun where the lexicon sees no agreement.
      - {make: NP, from: DET* DEG? NUM? NOM, head: NOM}
      - {make: NP, from: DET+ (NUM AP? | AP) | DET* PRON | NUM | DET (?= REL | PREP), head: AP NUM PRON}
      - {make: ADVP, from: DEG}
  - name: phrases and clauses
    productions:
      - {make: NP, from: (NP | WHNP | PP) AP (?! PREP | PP), attach: "yes", agree: "yes"}
      - {make: NP, from: NP (COMMA NP)* CONJ NP (?! VG)}
      - {make: PP, from: PREP+ (NP | INFP | ADVP | AP | SUBC), head: LAST}
      - {make: WHPP, from: PREP (WHNP | WHADV), head: LAST}
      - {make: REL, from: PREP REL, head: REL}
      - {make: PP, from: PP COMMA? CONJ PP}
      - {make: AP, from: PART PP | (?<= VG) AP PP}
      - {make: AP, from: PART (?= WHPP | REL)}
      - {make: NP, from: (NP | WHNP | WHPP | PP | AP) PP, attach: "yes"}
      - {make: NP, from: (NP | WHNP | WHPP | PP) AP, attach: "yes", agree: "yes"}
      - {make: CMP, from: THAN (NP | PP), head: LAST}
      - {make: NP, from: (NP | WHNP | WHPP | PP) RC, attach: "yes"}
      - {make: NP, from: NP COMMA (NP | RC | AP) (COMMA | $)}
      - {make: IG, from: IG CONJ IG}
      - {make: INFP, from: IG COMPLEMENT* DONE}
      - {make: INFP, from: INFP CONJ INFP}
      - {make: VP, from: VG (COMPLEMENT | RC)* DONE}
      - {make: VP, from: VP CONJ VP}
      - {make: RC, from: REL (NP | ADJUNCT)* VP, head: VP}
      - {make: SUBC, from: SUB (NP | ADJUNCT)* VP, head: VP}
      - {make: SUBC, from: (?<= VG | IG) QUESTION NP? VP, head: VP}
      - {make: RC, from: RC CONJ RC}
  - name: sentence
    productions:
      - {make: VP, from: VP (COMMA (ADJUNCT | AP | INFP) | CONJ (NP | PP | AP))}
      - make: CLAUSE
        from: ((ADJUNCT | INFP) COMMA?)* QUESTION (COMMA? ADJUNCT COMMA? | AP)* NP? ADJUNCT* VP
        head: VP
      - {make: CLAUSE, from: (ADJUNCT COMMA?)* (NP | INFP)? ADJUNCT* VP, head: VP}
      - {make: S, from: ^ CONJ? CLAUSE (COMMA? CONJ CLAUSE | COMMA CLAUSE)* ((COMMA | CONJ) QUESTION)? COMMA? $}
