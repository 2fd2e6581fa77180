"""A Hunspell dictionary with one flat suffix rule for each change of ending."""

from collections import Counter
from os.path import commonprefix

from dictionary.consulting.selection import Selection


def render(selection: Selection, skipped: Counter[str]) -> dict[str, str]:
    flags: dict[tuple[str, str], int] = {}
    lines, signs = [], set()
    for entry in selection.entries:
        own = set()
        for form in entry.forms:
            signs |= {character for character in form.form if not character.isalpha()}
            if form.form != entry.lemma:
                stem = len(commonprefix([form.form, entry.lemma]))
                own.add(flags.setdefault((entry.lemma[stem:], form.form[stem:]), len(flags) + 1))
        word = entry.lemma.replace("/", "\\/")
        if own:
            word += "/" + ",".join(map(str, sorted(own)))
        lines.append(f"{word} po:{entry.category}\n")
    affixes = ["SET UTF-8", "FLAG num", "FULLSTRIP", "TRY aeosrnildctumpbgvqhfyzjxkwáéíóúüñ"]
    if signs:
        affixes.append(f"WORDCHARS {''.join(sorted(signs))}")
    for (strip, add), flag in flags.items():
        affixes += [f"SFX {flag} N 1", f"SFX {flag} {strip or 0} {add or 0} {strip or '.'}"]
    skipped["terms of several words, as Hunspell checks word by word"] = len(selection.phrases)
    return {"rasgos.dic": f"{len(lines)}\n{''.join(lines)}", "rasgos.aff": "\n".join(affixes) + "\n"}
