# The commoner verbs of questions. After the infinitive come its irregular stems: past, part (the participle), and
# double (stopp-ed). A verb's class is its ending, and 0 stands for none.
conjugations:
  - {tag: V, classes: e, endings: e es}
  - {tag: V, classes: ay, endings: ay ays}
  - {tag: V, classes: y, endings: y ies}
  - {tag: V, classes: ch, endings: ch ches}
  - {tag: V, classes: ss, endings: ss sses}
  - {tag: V, classes: o, endings: o oes}
  - {tag: V, classes: "0", endings: 0 s}
  - {tag: V, classes: e 0, stem: double, unless: past, endings: ed}
  - {tag: V, classes: ay, unless: past, endings: ayed}
  - {tag: V, classes: y, unless: past, endings: ied}
  - {tag: V, classes: ch, unless: past, endings: ched}
  - {tag: V, classes: ss, endings: ssed}
  - {tag: V, stem: past, only: past, endings: "0"}
  - {tag: PART, classes: e 0, stem: double, unless: past, endings: ed}
  - {tag: PART, classes: ay, unless: past, endings: ayed}
  - {tag: PART, classes: y, unless: past, endings: ied}
  - {tag: PART, classes: ch, unless: past, endings: ched}
  - {tag: PART, classes: ss, endings: ssed}
  - {tag: PART, stem: past, only: past, unless: part, endings: "0"}
  - {tag: PART, stem: part, only: part, endings: "0"}
  - {tag: GER, classes: e 0, stem: double, endings: ing}
  - {tag: GER, classes: ay, endings: aying}
  - {tag: GER, classes: y, endings: ying}
  - {tag: GER, classes: ch, endings: ching}
  - {tag: GER, classes: ss, endings: ssing}
  - {tag: GER, classes: o, endings: oing}
spelling-changes: {e: {}, ay: {}, y: {}, ch: {}, ss: {}, o: {}, "": {}}
verbs: >
  allow appear apply arrive ask belong book border call carry cause change compare connect consist contain count cover
  create cross depart depend describe discuss display end exist explain flow follow happen help include land like list
  live locate look mention name need offer open operate pass play produce provide publish reach receive refer:double=referr
  relate require return search serve show:past=showed:part=shown start stay stop:double=stopp study surround talk travel
  use visit want work
  begin:past=began:part=begun:double=beginn bring:past=brought build:past=built buy:past=bought come:past=came:part=come
  cost:past=cost deal:past=dealt find:past=found fly:past=flew:part=flown get:past=got:double=gett
  give:past=gave:part=given go:past=went:part=gone hold:past=held know:past=knew:part=known leave:past=left
  make:past=made mean:past=meant pay:past=paid run:past=ran:part=run:double=runn say:past=said see:past=saw:part=seen
  sell:past=sold stand:past=stood take:past=took:part=taken tell:past=told think:past=thought write:past=wrote:part=written

governed:
  to: apply belong come go refer relate return
  from: come depart leave
  of: consist think
  on: depend
  for: apply ask leave look pay search stand
  in: arrive land live stop
  at: arrive look stop
  with: compare connect deal
  about: know talk think
  through: flow go pass run
adverbial-nouns: morning afternoon evening night time way
prepositions-of-nouns: of about with without for between from to
