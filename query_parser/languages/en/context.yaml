# Scored context rules, after Orta's table 4.2. The Spanish file explains the fields.
finite: V BE HAVE DO MODAL
asking: WHD WHP WHA WHG
clause-openers: REL SUB CONJ
context:
  - {tag: N ADJ NAME GER PART, when: in-term, score: "3", why: The thesaurus has the whole phrase.}
  - {tag: WHD WHP WHA WHG, after: START PREP, score: "3", why: A question opens with its question word.}
  - {tag: WHD WHP WHA, after: know tell me i see, score: "1", why: Indirect questions.}
  - {tag: WHD, before: N ADJ NAME, score: "1", why: Before a noun it is a determiner.}
  - {tag: WHP, before: BE HAVE DO MODAL, score: "2", why: Before a verb it is a pronoun.}
  - {tag: WHP, before: V, score: "0.5", why: Who wrote it.}
  - {tag: WHG, before: ADJ ADV, score: "2", why: How high.}
  - {tag: WHA, when: how, score: "0.5", why: How does it work.}
  - {tag: REL, after: N NAME NUM ADJ COMMA, score: "2", why: A relative follows its noun.}
  - {tag: SUB, after: V, before: DET PRON NAME THERE, score: "2", why: It opens an object clause.}
  - {tag: DET, before: N ADJ NAME NUM DET DEG PART GER, score: "1", why: A determiner opens a noun phrase.}
  - {tag: PRON, before: V BE HAVE DO MODAL PREP END, score: "1", why: No noun follows.}
  - {tag: PRON, when: one, after: DET ADJ WHD, before: V BE PREP REL END, score: "1", why: The cheapest one.}
  - {tag: TO, before: V BE HAVE, score: "0.5", why: To before a verb.}
  - {tag: PREP, when: to, before: NAME DET NUM, score: "1", why: To before a noun.}
  - {tag: POSS, after: N NAME, score: "1", why: It follows the owner.}
  - {tag: BE, after: WHP WHA PRON THERE, score: "1", why: "What's."}
  - {tag: NAME, after: PREP, before: NUM ADJ END, score: "2", why: In May.}
  - {tag: NAME, after: START, before: V BE HAVE MODAL, score: "1.5", why: A subject with no article.}

  - {tag: N, after: DET WHD PREP ADJ POSS NUM, score: "2", why: A noun follows these.}
  - {tag: N, before: BE HAVE MODAL, score: "1", why: A subject.}
  - {tag: N, when: verb-seen, before: PREP END CONJ, score: "0.5", why: An object.}
  - {tag: ADJ, after: DET PREP NAME POSS, before: N ADJ NAME, score: "2.2", why: An adjective precedes its noun.}
  - {tag: ADJ, after: BE DEG WHG NEG, score: "2", why: Is high.}
  - {tag: PART, after: BE HAVE NEG, score: "2", why: Is served.}
  - {tag: PART, after: N NAME, when: verb-seen, score: "1", why: Rivers located in.}
  - {tag: PART GER, after: DET PREP, before: N, score: "2.2", why: Developing countries.}
  - {tag: GER, after: N NAME NUM BE CONJ, score: "1", why: Trains leaving at noon.}

  - {tag: V, after: START please, score: "2", why: An order opens with its verb.}
  - {tag: V, after: START, before: PREP, when: statement, score: "-2.5", why: Reports on.}
  - {tag: V, after: TO MODAL NEG REL WHP PRON, score: "2.5", why: A verb follows these.}
  - {tag: V, after: DET PREP WHD ADJ POSS, score: "-4", why: No verb follows these.}
  - {tag: V, after: N NAME NUM, when: question no-verb-yet no-verb-ahead, score: "2.5", why: A question needs its verb.}
  - {tag: V, before: DET PRON, score: "1", why: Its object follows.}
  - {tag: V, when: verb-ahead no-verb-yet, after: N ADJ, score: "-2", why: The verb is still to come.}
