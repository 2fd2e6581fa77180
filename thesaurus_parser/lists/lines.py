"""The lines of a list, each with its depth, without titles, rulers, comments and letter headings."""

import re
import unicodedata
from typing import NamedTuple

from thesaurus_parser.mending import clean
from thesaurus_parser.records import Contents
from thesaurus_parser.texts import is_prose, share

INDENT = re.compile(
    r"""(?: [\s•◦▪·\uf0b7\uf0a7] | (?<=\t)[o§]\t     # spaces and a word processor's bullets
          | [.*+–-]+\s                               # - Sillas, ** Sillas, . . Sillas
          | [│├└─] | \|[ -] | `-+                    # a drawn tree
          | \.+(?=[^\W\d]\w*[a-z])                   # ..Sillas, but not .NET
        )*""",
    re.VERBOSE,
)
RULER = re.compile(r"^[^\S\n]*[_=═─*-]{5,}[^\S\n]*$", re.M)
TITLE = re.compile(r"(?i)(tesauro|thesaurus|vocabulario|lista|listado|glosario|índice|clasificación)\b.*\S")
NAMED_TITLE = re.compile(r"(?i)(tesauro|thesaurus) \S")
HEADING = re.compile(r"(#{1,6}) +(\S.*)")
LETTER = re.compile(r"(?i)\W*(?:letra )?([a-zñ]|ch|ll)(?![#+])\W*")
BOLD = re.compile(r"\*\*(.+?)\*\*")
PAGES = re.compile(r"((, | ?\.{3,} ?)\d{1,3}([-–]\d{1,3})?){1,30}$")
"""With four digits it would be a year: Guerra Civil, 1936-1939."""
COUNTED = re.compile(r" *\d+ ")
AS_WRITTEN = "to keep each line as it is written, add --input-format lines"
DEEPEST_HEADING = 6
LATEST_FIRST_LETTER = 100
LATEST_RULER = 12


class Line(NamedTuple):
    number: int
    depth: int
    text: str
    code: str = ""
    definition: str = ""


def _numbered(text: str) -> list[tuple[int, str]]:
    return [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]


def body(text: str, contents: Contents) -> list[tuple[int, str]]:
    """The numbered lines that are not blank, without a header that a ruler or a blank line sets off."""
    lines = _numbered(text)
    start = _header_over_a_ruler([line for _, line in lines[:LATEST_RULER]]) or _header_with_no_ruler(lines)
    if start:
        contents.left_out["title lines"] += start
        contents.note_texts("the title lines", [line.strip() for _, line in lines[:start] if not line.startswith("#")])
    return lines[start:]


def _header_with_no_ruler(lines: list[tuple[int, str]]) -> int:
    """How many lines it has: the opening comments, or else a title."""
    if len(lines) <= 2:
        return 0
    comments = next((place for place, (_, line) in enumerate(lines) if not line.startswith("# ")), 0)
    if comments:
        return comments
    return 1 if _opens_with_a_title(lines) else 0


def _opens_with_a_title(lines: list[tuple[int, str]]) -> bool:
    """Tesauro de pesca is one anywhere. Lista de especies, or a sentence, needs a blank line under it."""
    first_number, first_line = lines[0]
    is_set_off = lines[1][0] > first_number + 1
    if not is_set_off:
        return bool(NAMED_TITLE.match(first_line))
    is_an_introduction = is_prose(first_line) and not any(is_prose(line) for _, line in lines[1:10])
    return is_an_introduction or bool(TITLE.match(first_line))


def _header_over_a_ruler(lines: list[str]) -> int:
    """How many lines it has. Several bare terms over a ruler are only the first group of the list."""
    ruler = next((place for place, line in enumerate(lines) if RULER.match(line)), None)
    if ruler is None:
        return 0
    above = lines[:ruler]
    is_a_header = len(above) <= 1 or any(":" in line or TITLE.match(line) for line in above)
    return ruler + 1 if is_a_header else 0


def _is_aligned_on_counts(numbered: list[tuple[int, str]]) -> bool:
    """The spaces before numbers that line up on the right are no indentation."""
    counts = [COUNTED.match(raw) for _, raw in numbered[:300]]
    return all(counts) and len({count.end() for count in counts if count}) == 1


def list_lines(text: str, contents: Contents) -> list[Line]:
    has_headings = _has_headings(text)
    lines = []
    for number, raw in _raw_lines(text, has_headings, contents):
        if raw[0].isalnum():
            is_tidy = raw.isprintable() and "  " not in raw  # Most are, and the file's accents are composed already.
            lines.append(Line(number, 0, raw.rstrip() if is_tidy else clean(raw)))
        elif RULER.match(raw):
            contents.left_out["rulers"] += 1
        elif (heading := HEADING.match(raw)) and has_headings:
            lines.append(Line(number, len(heading[1]) - DEEPEST_HEADING - 1, clean(heading[2])))
        elif heading:
            contents.left_out["comment lines"] += 1
        else:
            lines.append(_indented(number, BOLD.sub(r"\1", raw)))
    return _without_page_numbers(_without_letter_headings(lines, contents), contents)


def _raw_lines(text: str, has_headings: bool, contents: Contents) -> list[tuple[int, str]]:
    """Those under the title. Where there are several top headings, the first is a term like the others."""
    has_several_chapters = has_headings and len(re.findall(r"^# ", text, re.M)) > 1
    numbered = _numbered(text) if has_several_chapters else body(text, contents)
    if _is_aligned_on_counts(numbered):
        return [(number, raw.lstrip()) for number, raw in numbered]
    return numbered


def _without_page_numbers(lines: list[Line], contents: Contents) -> list[Line]:
    """The index of a book: Cosecha, 7-9, 51."""
    if len(lines) < 3 or share([PAGES.search(line.text) for line in lines[:300]]) < 0.6:
        return lines
    contents.remarks.append(f"dropped the numbers at the ends of the lines, as page numbers; {AS_WRITTEN}")
    return [line._replace(text=PAGES.sub("", line.text)) for line in lines]


def _has_headings(text: str) -> bool:
    """In Markdown, # opens a heading. In a bare list it opens a comment."""
    if "# " not in text:
        return False
    has_bullets = bool(re.search(r"^[-*+] ", text, re.M))
    return bool(re.search(r"^#{2,6} \w", text, re.M)) or (has_bullets and len(re.findall(r"^# ", text, re.M)) > 1)


def _indented(number: int, raw: str) -> Line:
    indent = INDENT.match(raw)
    margin = indent[0] if indent else ""
    # One stray space is untidy typing, not a level.
    depth = len(margin.expandtabs()) // 2
    if re.fullmatch(r"\*+ ", margin):
        depth = margin.count("*")  # A wiki's list.
    return Line(number, depth, clean(raw[len(margin) :]))


def _without_letter_headings(lines: list[Line], contents: Contents) -> list[Line]:
    """A lone C is a heading only in a list where the terms stand under their own letters."""
    if not any(LETTER.fullmatch(line.text) for line in lines[:LATEST_FIRST_LETTER]):
        return lines
    headings = {line for line in lines if LETTER.fullmatch(line.text)}
    if len(headings) < 2 or not _stand_under_their_letters(lines, headings):
        return lines
    contents.left_out["letter headings"] += len(headings)
    return [line for line in lines if line not in headings]


def _stand_under_their_letters(lines: list[Line], headings: set[Line]) -> bool:
    """Whether most terms at the margin do: Anzuelos under A, and Boyas under B."""
    margin = min((line.depth for line in lines if line not in headings), default=0)
    under_their_letter = []
    letter = ""
    for line in lines:
        if line in headings:
            letter = _initial(line.text.lower().replace("letra ", ""))
        elif line.depth == margin and not line.text.endswith("."):
            under_their_letter.append(_initial(line.text) == letter)
    return not under_their_letter or share(under_their_letter) >= 0.7


def _initial(text: str) -> str:
    return next((letter for letter in unicodedata.normalize("NFD", text.lower()) if letter.isalpha()), "")
