# How text is cut. For tagging: the patterns that are one token, and the signs that hold a word together.
whole-tokens: ['[^\W_²³]+(?=[²³])', '[²³]', '\.{2,}']
inner-signs: "-'’"
# For looking up terms: the patterns that are one word, such as C# and C++.
whole-words: ['[^\W_]+[#+]+(?![\w#+])|\b[^\W\d_]\*(?!\w)']
contractions: <contractions>

# Search values, tried in order where a token matches `value-openings`. Names are told by their capitals.
months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre setiembre, octubre, noviembre, diciembre]
digit-groups: "."
decimal-sign: ","
value-openings: '["«“''‘$€-]|[^\W\d]*[-+&]?\d|\w+[+&]\w|(?:\w\.){2}|(?i:MONTH)\b'
values:
  - {kind: quoted, pattern: '["«“](?P<text>[^"»”]+)["»”]', value: "{text}"}
  - {kind: quoted, pattern: "['‘](?P<text>[^'’]+)['’](?!\\w)", value: "{text}"}
  - kind: date
    pattern: '(?i)(?P<d>3[01]|[12]\d|0?[1-9])º?\s+de\s+(?P<m>MONTH)\s+del?\s+(?P<y>\d{4})\b'
    value: "{y}-{m:0>2}-{d:0>2}"
  - {kind: date, pattern: '(?i)(?P<d>3[01]|[12]\d|0?[1-9])º?\s+de\s+(?P<m>MONTH)\b', value: "--{m:0>2}-{d:0>2}"}
  - {kind: date, pattern: '(?i)(?P<m>MONTH)\s+del?\s+(?P<y>\d{4})\b', value: "{y}-{m:0>2}"}
  - kind: date
    pattern: '(?P<d>3[01]|[12]\d|0?[1-9])([/.-])(?P<m>1[0-2]|0?[1-9])\2(?P<y>\d{4}|\d\d)\b'
    value: "{y}-{m:0>2}-{d:0>2}"
  - {kind: date, pattern: '\d{4}-(0[1-9]|1[0-2])-(3[01]|[12]\d|0[1-9])\b'}
  - {kind: time, pattern: '(?P<h>2[0-3]|[01]?\d):(?P<m>[0-5]\d)(:[0-5]\d)?(\ ?h\b)?(?!\d)', value: "{h:0>2}:{m}"}
  - {kind: decimal, pattern: '[$€]?(?P<number>(?:(?<!\S)-)?(\d{1,3}(\.\d{3})+|\d+),\d+)(\ ?[%€]|\b)'}
  - {kind: integer, pattern: '[$€]?(?P<number>(?:(?<!\S)-)?([1-9]\d{0,2}(\.\d{3})+|\d+))(\ ?[%€]|(?![.,/-]?\w|\+\w))'}
  - {kind: decimal, pattern: '\d+\.\d+(?!\.?\w)'}
  - {kind: code, pattern: '(?=[\w./-]*\d)\w+([./+-]\w+)*|\w+([+&]\w+)+|(\w\.){2,}'}
value-tags: {quoted: NAME, name: NAME, code: NAME, date: NAME, time: NAME, decimal: NUM, integer: NUM}
sentence-openers: "¿ ¡ . ? !"
always-capitals: ""
name-joiners: de <definite-articles>

# Concepts: a one-word term counts under these tags, unless it only frames the question.
naming: N NAME
requests:
  # Nouns for the kind of thing that is wanted. They frame a request if a word for "about" follows.
  # First those for any writing, then those for one kind of it.
  writings: documento publicación obra trabajo texto
  frame-nouns: informacion documentacion libro articulo estudio informe bibliografia dato material tesis noticia
    referencia literatura
  frame-fillers: que se reciente nuevo haber existir tener hablar
  about: sobre acerca_de acerca referente relativo relacionado relacionar tratar versar respecto_a
  # Verbs that only ask, or say that something is so.
  framing: buscar querer necesitar desear interesar gustar dar decir mostrar enseñar encontrar listar saber conocer haber
    existir tener hacer hablar poder deber ser estar publicar escribir recomendar que
  complement: de
  except: sin excepto salvo menos ni excluyendo
  negation: "no"
  or: <disjunctives>
  and: <copulatives>
coordinators: <coordinators>
articles: <definite-articles>
