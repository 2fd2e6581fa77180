# Scored context rules. `after` is the tag or lemma of the previous token (or START); `before`, a likely tag of the
# next (or END). `when` takes question or statement, verb-seen or no-verb-yet (in this clause), verb-ahead or
# no-verb-ahead, agrees or disagrees (with the previous token), like-before (it has the tag of the last token but one), in-term, and the lemma of the reading itself.
finite: V BE HAVE
asking: WHD WHP WHA WHG
clause-openers: REL SUB WHOSE
context:
  - {tag: N ADJ NAME, when: in-term, score: "3", why: The thesaurus has the whole phrase.}
  - {tag: PREP DET CONJ, when: in-term, score: "3.1", why: And its function words.}

  - {tag: WHD WHP WHA, after: START, score: "3", why: A question opens with its question word.}
  - {tag: WHD WHP, after: PREP COMMA, when: no-verb-yet question, score: "2", why: De qué color.}
  - {tag: WHD WHP WHA, after: decir saber preguntar indicar explicar mostrar CONJ, score: "1", why: Indirect questions.}
  - {tag: SUB, after: V INF BE, when: que, score: "3", why: Dijo que.}
  - {tag: WHD, before: DET, when: qué, score: "-3", why: Qué takes no article.}
  - {tag: WHA, after: START, when: cómo, before: N DET, score: "-2.5", why: Como producto.}
  - {tag: WHA, after: PREP COMMA, when: no-verb-yet question, score: "2", why: De dónde.}
  - {tag: WHD, before: N ADJ NAME DET, score: "1", why: A question word before a noun is its determiner.}
  - {tag: WHP, before: V BE HAVE CL PREP NEG END, score: "0.9", why: Before a verb it is a pronoun.}
  - {tag: WHP, before: V, when: no-verb-ahead, score: "0.3", why: Qué causa la gripe.}
  - {tag: WHP, before: BE HAVE CL NEG, score: "1", why: Qué es.}
  - {tag: WHP WHD WHA, after: N NAME ADJ PART DET ADV NUM, score: "-3", why: After a noun it is a relative.}
  - {tag: WHP WHD WHA, after: PREP, when: verb-seen, before: V BE HAVE CL, score: "-2", why: El año en que nació.}
  - {tag: PRON, when: él, before: N ADJ NAME NUM, score: "-3", why: El debate.}
  - {tag: DEG, before: CL, score: "-2", why: Qué más se sabe.}
  - {tag: REL, after: N ADJ NAME PART DET V, score: "1", why: A relative follows its noun.}
  - {tag: THAN, after: ADJ ADV DEG, before: DET NAME NUM N, when: verb-seen no-verb-ahead, score: "3", why: Más alto que.}
  - {tag: SUB, before: V BE HAVE CL, score: "1.2", why: A conjunction opens a clause.}
  - {tag: PREP, after: START, before: WHD NUM, score: "3", why: Hace cuánto.}
  - {tag: PREP, before: NUM WHD, when: verb-seen, score: "3", why: Hace dos años.}
  - {tag: PREP CONJ DET, before: END, score: "-3", why: They need something after them.}
  - {tag: PREP, after: DET DEG, score: "-3", why: El más bajo.}
  - {tag: PREP, before: PREP, score: "-1", why: Prepositions seldom pile up.}
  - {tag: PREP CONJ, before: DET N NAME NUM WHD WHP PRON INF ADJ, score: "1", why: They open a phrase.}

  - {tag: DET, before: N ADJ NAME NUM DET DEG PART REL, score: "1.5", why: A determiner opens a noun phrase.}
  - {tag: DET, before: PREP, score: "-1", why: Todo sobre.}
  - {tag: DET, after: DET, before: PREP CONJ, score: "-3", why: El este de.}
  - {tag: CL, after: CL NEG WHP WHA REL, before: V HAVE, score: "2.8", why: A clitic leans on a verb.}
  - {tag: CL, before: V HAVE BE, score: "1.3", why: Lo tenía.}
  - {tag: PRON, before: PREP V BE HAVE END REL, score: "1", why: No noun follows.}
  - {tag: PRON, after: DET, score: "-1.5", why: El este.}
  - {tag: DEG, before: ADJ ADV PART NUM N, score: "1", why: It grades what follows.}
  - {tag: DEG, before: END BE HAVE, score: "-2", why: Nothing to grade.}

  - {tag: N, after: DET WHD WHOSE NUM PREP, score: "2", why: A noun follows these.}
  - {tag: N, after: ADJ, when: no-verb-yet statement, score: "0.7", why: Nuevo disco.}
  - {tag: N, after: START V INF GER CONJ, score: "0.8", why: A bare noun.}
  - {tag: N, before: V BE HAVE CL, score: "0.5", why: A subject.}
  - {tag: ADJ PART, after: N NAME, when: agrees, score: "1.2", why: An adjective follows its noun.}
  - {tag: ADJ, after: N, before: PREP END COMMA CONJ, when: agrees, score: "0.3", why: Two nouns seldom stand together.}
  - {tag: ADJ PART, after: ADJ PART, when: agrees, score: "0.6", why: Or another adjective.}
  - {tag: ADJ PART ADV, after: DEG WHG, score: "2.5", why: Más alto.}
  - {tag: ADJ, after: DET WHD NUM PREP START, before: N, score: "1.9", why: El mayor río.}
  - {tag: ADJ PART, after: BE ADV, score: "1", why: Es grande.}
  - {tag: ADJ, after: CONJ, when: like-before, score: "1.5", why: Armas nucleares y químicas.}
  - {tag: PART, after: HAVE, score: "5", why: Ha escrito.}
  - {tag: PART, before: PREP, score: "0.3", why: Escrito por.}
  - {tag: INF, after: PREP V, score: "1.9", why: "Para medir, puede medir."}
  - {tag: INF, before: DET, score: "0.8", why: It takes an object.}

  - {tag: V BE HAVE, after: DET PREP WHD WHOSE DEG, score: "-5", why: No finite verb follows these.}
  - {tag: V BE HAVE, after: CL, score: "6", why: A clitic leans on a verb.}
  - {tag: V BE HAVE, after: WHP WHA NEG REL SUB, score: "2.5", why: A verb follows these.}
  - {tag: V BE HAVE, when: verb-seen, score: "-2", why: A clause has one finite verb.}
  - {tag: V BE HAVE, when: question no-verb-yet no-verb-ahead, score: "2.2", why: A question needs its verb.}
  - {tag: V, when: question no-verb-yet, before: DET, score: "1.2", why: Its object or subject follows.}
  - {tag: V, when: no-verb-yet, before: V BE HAVE CL, score: "-2.5", why: The verb is the next word.}
  - {tag: V, after: WHP, when: no-verb-yet verb-ahead, before: V ADJ, score: "-2", why: Qué género musical está.}
  - {tag: V, when: statement, score: "-1", why: Most searches are noun phrases.}
  - {tag: V, before: INF, score: "1", why: Quiero saber.}
  - {tag: V, when: statement, before: DET INF PRON, score: "1.9", why: Unless an object follows.}
  - {tag: V, after: N NAME ADJ COMMA, when: statement no-verb-yet no-verb-ahead, before: PREP ADV DEG NUM SUB, score: "1", why: Its subject came first.}
  - {tag: V, after: START, when: statement, before: PREP CONJ, score: "-1.5", why: Cuenta de resultados.}
  - {tag: V, after: START, when: statement, before: N, score: "1.2", why: Busco libros.}
  - {tag: BE, after: N NAME ADJ WHP, before: PART GER PREP ADJ DET NAME, when: no-verb-yet, score: "1.5", why: Está or esta.}
  - {tag: NAME, after: START, before: V BE HAVE CL COMMA NEG, score: "3", why: A bare singular is no subject unless it is a name.}
