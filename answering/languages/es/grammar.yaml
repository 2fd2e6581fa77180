productions:
  - CLAUSE -> ITEMS? NOT? V ITEMS? => clause
  - SIMPLE -> PARTICIPLE ITEMS => participial
  - CLAUSE -> ITEMS? NOT V NOT ITEMS? => denied_twice DOUBLE_NEGATIVE
