# Ordered head rules. A phrase's head is its first child with the first label of `head` that it has.
# Its other children depend on that head by the Universal Dependencies relation under `relations`.
NP:
  head: [N, NP]
  relations: {DET: det, AP: amod, PP: nmod, NP: appos, NUM: nummod, ADVP: advmod, CONJP: conj, QUAL: appos, PREP: dep}
AP:
  head: [A]
  relations: {ADVP: advmod, PP: obl, CONJP: conj, QUAL: appos}
ADVP:
  head: [ADV]
  relations: {ADVP: advmod}
NUM:
  head: [N]
  relations: {ADVP: advmod}
PP:
  head: [NP]
  relations: {PREP: case}
CONJP:
  head: [NP, PP, AP]
  relations: {CONJ: cc}
QUAL:
  head: [NP, PP, AP]
  relations: {}
