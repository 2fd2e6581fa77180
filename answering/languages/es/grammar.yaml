productions:
  - CLAUSE -> ITEMS? NOT? V ITEMS? => clause
  - SIMPLE -> PARTICIPLE ITEMS => participial
