# The Spanish file explains the fields.
whole-tokens:
  - (?i:[^\W\d_]+(?=n['’]t\b)|n['’]t\b)
  - (?i:['’](?:s|d|m|ll|re|ve)\b)
  - (?i:\b(?:st|mt|dr|mrs?|ms)\.|o['’]clock)
  - '[^\W_²³]+(?=[²³])|[²³]'
inner-signs: "-"
whole-words:
  - '[^\W_]+[#+]+(?![\w#+])|\b[^\W\d_]\*(?!\w)'
  - (?i:\w+n['’]t\b|what['’]s\b)
  - (?i:['’]s\b)
contractions: {cannot: can not, whats: what is, "what's": what is, "doesn't": does not, "don't": do not, "isn't": is not,
  "aren't": are not}

# Search values, after Orta: they are told by their form, and never looked up. Names are told by their capitals.
months: [january, february, march, april, may, june, july, august, september, october, november, december]
digit-groups: ","
decimal-sign: "."
value-openings: '["“‘$£€]|[^\W\d]*[-+&/]?\d|\w+[+&]\w|(?:\w\.){2}|(?i:MONTH)\b'
values:
  - {kind: quoted, pattern: '["“‘](?P<text>[^"”’]+)["”’]', value: "{text}"}
  - kind: date
    pattern: '(?i)(?P<m>MONTH)\s+(?P<d>3[01]|[12]\d|0?[1-9])(st|nd|rd|th)?,?\s+(?P<y>(19|20)\d\d)\b'
    value: "{y}-{m:0>2}-{d:0>2}"
  - kind: date
    pattern: '(?i)(?P<d>3[01]|[12]\d|0?[1-9])(st|nd|rd|th)?\s+(?P<m>MONTH)\s+(?P<y>(19|20)\d\d)\b'
    value: "{y}-{m:0>2}-{d:0>2}"
  # Whether the day or the month comes first is not known, so this one stays as it is written.
  - {kind: date, pattern: '\d\d?([/-])\d\d?\1(\d{4}|\d\d)\b|\d{4}-\d\d-\d\d\b'}
  - {kind: time, pattern: '(?P<h>2[0-3]|[01]?\d):(?P<m>[0-5]\d)(?!\d)', value: "{h:0>2}:{m}"}
  - {kind: decimal, pattern: '[$£€]?(?P<number>(\d{1,3}(,\d{3})+|\d+)\.\d+)(%|\b)'}
  - {kind: integer, pattern: '[$£€]?(?P<number>[1-9]\d{0,2}(,\d{3})+|\d+)(%|(?![.,/-]?\w))'}
  - {kind: code, pattern: '(?=[\w./-]*\d)\w+([./+-]\w+)*|\w+([+&]\w+)+|(\w\.){2,}'}
value-tags: {quoted: NAME, name: NAME, code: NAME, date: NAME, time: NUM, decimal: NUM, integer: NUM}
sentence-openers: ". ? !"
always-capitals: I
name-joiners: ""

naming: N NAME
requests:
  # The nouns that frame a request: those for any writing, and those for one kind of it.
  writings: document publication work text
  frame-nouns: information book article paper study report bibliography data material thesis news reference literature
  frame-fillers: that which be there recent have
  about: about on concerning regarding relate deal discuss
  framing: search look find want need like give tell show list know have be do exist get see publish write what which
  complement: of
  except: without except excluding nor
  negation: not no
  or: or
  and: and
coordinators: and or nor
articles: the a an
