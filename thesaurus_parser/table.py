"""Rows of cells to records: find the header and the columns of Spanish labels."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass

from thesaurus_parser.decoding import clean
from thesaurus_parser.records import Contents, Link, Problem, Record, Relation, ThesaurusError

Row = tuple[int, list[str]]

LANGUAGES = {
    "es": "es spa esp spanish espanol castellano",
    "en": "en eng english ingles",
    "fr": "fr fre fra french frances francais",
    "pt": "pt por portuguese portugues",
    "de": "ger deu german aleman",
    "it": "it ita italian italiano",
    "ca": "ca cat catalan",
    "ru": "ru rus russian ruso",
    "ar": "ar ara arabic arabe",
    "zh": "zh chinese chino",
}
# The first role with a word in the column's name wins.
ROLES = {
    "ignored": "tree path ruta fecha date created modified status estado tipo type level lang language idioma",
    "note": "note notes nota notas definition definicion scope sn na comment comentario observaciones",
    "hidden": "hidden oculto ocultos",
    "used-for": "alt alternative alternatives alternativo alternativos alternativas alternativa altlabel sinonimo "
    "sinonimos synonym synonyms uf up usado variante variantes no",
    "use": "use usese",
    "broader": "broader bt tg parent padre generico general superior",
    "narrower": "narrower nt te especifico especificos",
    "related": "related rt tr relacionado relacionados",
    "id": "id code codigo cod uri url iri link notation notacion clave identifier identificador",
    "area": "area areas categoria category grupo group",
    "label": "label labels preflabel pref preferred preferido term terms termino terminos descriptor descriptores word "
    "palabra palabras etiqueta etiquetas nombre name materia encabezamiento concepto concept keyword",
    "description": "descripcion description titulo title texto text value valor",
}
SPANISH = re.compile(
    r"(?i)[ñáíóú]|\b(del?|y|el|los|las|para|por|con)\b|(cion|ciones|dad|miento|ico|ica|ia|[aoe]s|o|a)\b"
)
FOREIGN = re.compile(r"(?i)[wkèêàçãõ]|th|ph|ss|ff|\b(of|and|the|des|du|et)\b|(tions?|ing|[^aeiou]y|ics|que|ment)\b")
PLAIN = re.compile(r"(?!\w+:/)[^\d]*?[^\W\d_]{3}|.*[^\W\d_]{3} ")


@dataclass
class _Column:
    index: int
    name: str
    role: str
    language: str
    values: list[str]

    def share(self, pattern: re.Pattern[str]) -> float:
        return sum(bool(pattern.search(value)) for value in self.values) / max(len(self.values), 1)

    @property
    def textual(self) -> bool:
        wordy = sum(bool(PLAIN.match(value)) and not re.match(r"\w+:/|\S*[\d_]\S*$", value) for value in self.values)
        return wordy > len(self.values) / 2

    @property
    def foreign(self) -> bool:
        if self.language:
            return self.language != "es"
        # One odd label in a short table says nothing.
        return self.share(FOREIGN) > max(0.3, self.share(SPANISH) / 1.5, 1 / max(len(self.values), 1))


def describe(name: str) -> tuple[str, str]:
    """The role and language that a column's name states."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    words = re.findall("[a-z]+", unicodedata.normalize("NFD", spaced).encode("ascii", "ignore").decode().lower())
    if len(words) > 5:
        return "", ""
    role = next((role for role, names in ROLES.items() if set(names.split()) & set(words)), "")
    tongues = [code for word in words for code, names in LANGUAGES.items() if word in names.split()]
    if "en" in words[:-1] and len(tongues) > 1:
        tongues.remove("en")  # "término en español"
    return role, tongues[0] if tongues else "de" if words[-1:] == ["de"] else ""


def names_a_column(cell: str) -> bool:
    """Whether every word of a cell belongs in a header, so that a term such as "Nota musical" does not."""
    words = [word for word in re.findall(r"[A-ZÁÉÍÓÚ]?[a-záéíóúñ]+|[A-ZÁÉÍÓÚÑ]+", cell) if len(word) > 3]
    described = any(describe(cell)) and "://" not in cell
    return described and all(any(describe(word)) or word.lower() in ("skos", "alcance") for word in words)


def _header(rows: list[Row], wanted: tuple[str, ...]) -> int | None:
    """The header's place among the rows: as wide as the data, and naming its columns."""
    widths = Counter(sum(map(bool, cells)) for _, cells in rows[:200])
    usual = widths.most_common(1)[0][0]
    for place, (_, cells) in enumerate(rows[:30]):
        filled = [cell for cell in cells if cell]
        named = sum(map(names_a_column, filled))
        if any(name in cells and not name.isdecimal() for name in wanted):
            return place
        wide = len(filled) >= usual and (len(filled) > 1 or place < 2)
        # On the first row one known name is enough: cie10, descripcion.
        if wide and (named * 2 > len(filled) or named and not place and not any(map(str.isdecimal, filled))):
            return place
    return None


def _label_column(columns: list[_Column], contents: Contents) -> _Column:
    textual = [c for c in columns if c.role in ("label", "description", "") and c.textual]
    if not textual and len(columns) == 1:
        return columns[0]
    candidates = [c for c in textual if not c.foreign]
    if textual and not candidates:
        raise contents.no_spanish({c.language or "one that is not Spanish" for c in textual})
    candidates = [c for c in candidates if c.language == "es"] or candidates
    for role in ("label", "description"):
        if any(c.role == role for c in candidates):
            candidates = [c for c in candidates if c.role == role]
            break
    if len(candidates) != 1:
        listed = ", ".join(f"{c.name} ({c.values[0][:30]!r})" for c in (candidates or columns)[:20] if c.values)
        raise ThesaurusError(
            contents.file, f"cannot tell which column has the Spanish labels; use --column with: {listed}"
        )
    return candidates[0]


def _chosen(columns: list[_Column], contents: Contents) -> list[_Column]:
    chosen = []
    for name in contents.columns:
        found = [c for c in columns if name.lower() in (c.name.lower(), str(c.index + 1))]
        if not found:
            raise ThesaurusError(contents.file, f"no column {name!r}; there are: {', '.join(c.name for c in columns)}")
        chosen.append(found[0])
    return chosen or [_label_column(columns, contents)]


def _split(cell: str, signs: str = r"[|;\n]") -> list[str]:
    return [label for part in re.split(signs, cell) if (label := clean(part))]


def read_rows(rows: list[Row], contents: Contents, names: list[str] | None = None) -> None:
    rows = [(line, [cell.strip() for cell in cells]) for line, cells in rows if any(map(str.strip, cells))]
    if not rows:
        return
    if names is None:
        place, names = _header(rows, contents.columns), []
        if place is not None:
            names, start = [clean(cell) for cell in rows[place][1]], place + 1
        else:
            usual = min(2, Counter(sum(map(bool, cells)) for _, cells in rows).most_common(1)[0][0])
            place = start = next(i for i, (_, cells) in enumerate(rows) if sum(map(bool, cells)) >= usual)
        contents.left_out.update(["title rows"] * place)
        rows = rows[start:]
    if not rows:
        return
    width = len(names) or max(len(cells) for _, cells in rows)
    columns = []
    for index in range(width):
        name = names[index] if names else ""
        values = [cells[index] for _, cells in rows[:: len(rows) // 500 + 1] if cells[index:] and cells[index]]
        columns.append(_Column(index, name or str(index + 1), *describe(name), values))
    labels = _chosen(columns, contents)
    rest = [c for c in columns if c not in labels]
    linking = [c for c in rest if c.role in set(Relation) and c.language in ("", "es")]
    notes = [c for c in rest if c.role in ("note", "description") and c.language in ("", "es")]
    abroad = [c for c in rest if c.role in ("label", "") and c.language not in ("", "es")]
    areas = [c for c in rest if c.role == "area"]
    codes = [
        c for c in rest if c.role in ("id", "label", "") and len(c.values) * 2 > min(len(rows), 500) and not c.textual
    ]
    codes = [c for c in codes if len(set(c.values)) > 0.7 * len(c.values) or c.role == "id"]
    code = min(codes, key=lambda c: ("://" not in c.values[0], c.role != "id"), default=None)
    by_code = {cells[c.index]: cells[code.index] for c in codes for _, cells in rows if code and len(cells) >= width}
    contents.remarks.append(f"columns taken: {', '.join(c.name for c in labels + linking)}")

    for line, cells in rows:
        if any(cells[width:]):
            contents.malformed.append(
                Problem(line, f"{len(cells)} cells under a header of {width}; is a separator unquoted?")
            )
            continue
        cells += [""] * (width - len(cells))
        found = [label for c in labels for label in _split(cells[c.index], r"\|")]
        if not found:
            contents.left_out["rows with no Spanish label"] += 1
            continue
        links = [Link(Relation.USED_FOR, label) for label in found[1:]]
        for c in linking:
            for target in _split(cells[c.index]) if cells[c.index] else ():
                coded = c.role in ("broader", "narrower", "related", "use") and (target in by_code or not c.textual)
                links.append(Link(Relation(c.role), by_code.get(target, target) if coded else target, coded))
        contents.add(
            Record(
                found[0],
                line,
                cells[code.index] if code else "",
                all(link.relation != Relation.USE for link in links),
                tuple(links),
                tuple(area for c in areas for area in _split(cells[c.index])),
                tuple(clean(cells[c.index]) for c in notes if cells[c.index]),
                tuple((c.language, clean(cells[c.index])) for c in abroad if cells[c.index]),
            )
        )
