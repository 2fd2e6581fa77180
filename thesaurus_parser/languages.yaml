# The tags and names of each language, and what gives away a label in it. The patterns see it in lower case.
es:
  names: Spanish spa esp sp español espanol castellano espagnol
  tells: 'ñ|[cs]i[oó]n\b|ciones\b|(?<!i)dad\b|idad\b|miento|ía\b|\b(del|y|el|los|las|con|según|hacia)\b|[^qg]ue[rnl][tdvpz]|ie(rr|nto|mp)|[aeiou]j[eo]s?\b|ll[oa]s?\b|[áíóú]'
en:
  names: English eng inglés ingles anglais
  tells: '\b(of|and|the|for|with|to|on|by|from|other)\b|th|ph|sh|ck|gh|wh|ee[dnprt]|oo[dklt]|oa[dlt]|ou[nrs]|ea[dmt]|[aeo]w|(ings?|tions?|[^aeiou]y|ics|ments?|ness|ers|[ai]nce|cles|ive|ous|ure|age|[^aeiou]ts?|[aeiou][ptdm]s|ics?)\b'
fr:
  names: French fre fra francés frances français francais
  tells: '[èêâîôûœ]|\b(des|du|et|les|le|aux?|pour|dans|sur)\b|\b[dl][''’]|eau|eux\b|eurs?\b|(ité|ée|aire|oire|ique|ement|tion)s?\b'
pt:
  names: Portuguese por portugués portugues português
  tells: '[ãõ]|ç[aãõo]|[ln]h[aeo]|\b(d[oa]|das|em|ao|na|nas|com)\b|(dade|agem|ais|eir[oa]s?|ência|ância)\b|ô'
gl:
  names: Galician glg gallego galego
  tells: '\b(d[oa]|das|coa|unha)\b|(dade|axe|cións|eir[oa]s?|oxía)\b|\bx[aeu]'
ca:
  names: Catalan cat catalán catalan català
  tells: 'l·l|[àò]|\b(i|dels|els|amb|als|per)\b|\b[dl][''’]|ny|(ció|cions|tat|tats|ment|ments|atge|ics|ells?|ors)\b|ix[ae]'
it:
  names: Italian ita italiano
  tells: '\b(di|da|dell[aeo]|dei|degli|il|gli|nel|per)\b|zion[ei]|cch|gli|zz|tt|[àìù]\b|\w{3}[^aeiou]i\b'
de:
  names: German ger deu alemán aleman deutsch
  tells: '[äöß]|\b(und|der|die|von|für)\b|sch|(ung|ungen|keit|heit|schaft|ik|erei)\b|ei[cst]|tz'
nl:
  names: Dutch dut nld neerlandés neerlandes holandés nederlands
  tells: 'ij|aa|oe[dkr]|ui[dkst]|\b(van|het|voor)\b|(heid|ingen|oten)\b|sch'
"no":
  names: Norwegian nor nob nno nb nn noruego norsk bokmål
  tells: '[åøæ]|\b(og|av|til)\b|sjon|(het|else|inger)\b|skj|kj|fisk'
eu:
  names: Basque eus baq vasco euskera euskara
  tells: 't[xz]|\beta\b|(ak|ko|keta|tasuna?|ekin)\b'
ru: {names: Russian rus ruso, tells: '[а-я]'}
el: {names: Greek gre ell griego, tells: '[α-ω]{3}'}
ar: {names: Arabic ara árabe arabe, tells: '[\u0600-\u06ff]'}
zh: {names: Chinese chi zho chino, tells: '[\u4e00-\u9fff]'}
ja: {names: Japanese jpn japonés japones, tells: '[\u3040-\u30ff]'}
pl: {names: Polish pol polaco, tells: '[ąęłńśźż]|cz|sz|rz'}
cs: {names: Czech cze ces checo, tells: '[čěřšůž]'}
tr: {names: Turkish tur turco, tells: '[ğış]'}
fi: {names: Finnish fin finés, tells: 'ää|yy|(inen|uus)\b'}
sv: {names: Swedish swe sueco, tells: '\b(och|för)\b'}
da: {names: Danish dan danés}
ro: {names: Romanian rum ron rumano, tells: '[ășț]'}
hu: {names: Hungarian hun húngaro, tells: '[őű]'}
ko: {names: Korean kor coreano, tells: '[\uac00-\ud7af]'}
la: {names: Latin lat latín}
