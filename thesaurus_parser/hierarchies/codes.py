"""The hierarchy that a classification's codes show: 1.2 under 1, A011 under A01, or 5110 under 5100.

Serial numbers have the same look, since 12 starts with 1. Their order, their gaps and their labels tell them apart.
"""

import re
from collections.abc import Callable, Iterator, Sequence

from thesaurus_parser.hierarchies.outline import parents_by_depth, parents_in_open_branch
from thesaurus_parser.hierarchies.ranges import RANGE, parents_by_range
from thesaurus_parser.texts import share, spread_sample

SEPARATORS = "./-_ "
SEPARATOR = re.compile(f"[{re.escape(SEPARATORS)}]")
CHECK_DIGIT = re.compile(r"(?<=\d{8})-\d$")
ZERO_PARTS = re.compile(r"([./-]0+)+$")
SECTION = re.compile(r"(?i)([a-zá-ú]+ )?([A-Z]{1,2}|[IVXL]+)")
ROMAN = re.compile("[IVXL]+")
SERIAL = re.compile(r"(?<!\d)000")
"""A serial number is filled out with zeros on the left."""
LONG_WORD = re.compile(r"[^\W\d]{5}")
SAMPLE = 300
FEW_CODES = 40
"""With more codes than this, the labels must bear out a hierarchy that no separator marks."""
LEAST_ECHO = 0.15
"""Of the children in a real classification, at least this share repeat a word of their parent."""
DENSE = 0.6
"""Codes that fill more of their range than this look like serial numbers."""

Parents = dict[int, int]
"""From the place of a code to the place of its parent."""


def parents_by_code(codes: Sequence[str], labels: Sequence[str]) -> Parents:
    """Nothing if the codes show no hierarchy."""
    if len(codes) < 2 or not _may_nest(codes):
        return {}
    keys = _keys(codes)
    if outline := _parents_by_style(keys):
        return outline
    parents = _marked_parents(keys) or _unmarked_parents(keys, labels) or _padded_parents(keys, labels)
    if in_ranges := parents_by_range(keys):
        return in_ranges | {child: parent for child, parent in parents.items() if not RANGE.fullmatch(keys[child])}
    return _under_sections(keys, parents) | parents


def _may_nest(codes: Sequence[str]) -> bool:
    """A quick way out for hashes and for serial numbers after a prefix, such as c_3dfe52ca and tema=960."""
    return share([re.search(r"[a-f]\d+[a-f]|=", code) for code in spread_sample(codes, SAMPLE)]) < 0.1


def _keys(codes: Sequence[str]) -> list[str]:
    """Without what only fills a code out: 1.01.00 is 1.01."""
    keys = [CHECK_DIGIT.sub("", code).strip("./ ") for code in codes]
    trimmed = [ZERO_PARTS.sub("", key) for key in keys]
    # In 1, 1.0, 1.1 the zero counts.
    return trimmed if len(set(trimmed)) == len(set(keys)) else keys


def _starts(key: str) -> Iterator[str]:
    """Every start of a code, from the longest."""
    return (key[:end] for end in range(len(key) - 1, 0, -1))


def _whole_parts(key: str) -> Iterator[str]:
    """The starts that end before a separator: of 1.10.2, they are 1.10 and 1."""
    return (start for start in _starts(key) if key[len(start)] in SEPARATORS)


def _nearest(keys: Sequence[str], starts_of: Callable[[str], Iterator[str]]) -> Parents:
    places = {key: place for place, key in reversed(list(enumerate(keys)))}
    parents = {}
    for place, key in enumerate(keys):
        if "II" in places and ROMAN.fullmatch(key):
            continue  # II is not under I.
        for start in starts_of(key):
            if start in places:
                parents[place] = places[start]
                break
    return parents


def _parents_by_style(keys: list[str]) -> Parents:
    """An outline with a style of numbering for each level: I, A, 1, 2, B, 1, II."""
    if keys[:2] != ["I", "A"] or not all(re.fullmatch(r"[IVXL]+|[A-Z]|\d+", key) for key in keys):
        return {}
    depths = []
    next_letter = ""
    for key in keys:
        if key.isdecimal():
            depths.append(2)
        elif key == next_letter or not ROMAN.fullmatch(key):
            depths.append(1)
            next_letter = chr(ord(key[0]) + 1)
        else:
            depths.append(0)
            next_letter = "A"
    return parents_by_depth(depths)


def _marked_parents(keys: list[str]) -> Parents:
    """Codes with separators. 01.11 is under 01.1, but 1.11 is not if it comes after 1.9 and 1.10."""
    if share([SEPARATOR.search(key) for key in keys]) < 0.2:
        return {}
    by_parts = _nearest(keys, _whole_parts)
    if not by_parts or _are_quantities(keys, by_parts):
        return {}
    by_starts = _marked_parents_by_starts(keys)
    differing = [place for place in by_starts if by_starts[place] != by_parts.get(place)]
    in_order = in_outline_order(by_starts, len(keys))
    if share([place in in_order for place in differing]) > 0.8 and not _parts_count_past_nine(keys):
        return by_starts
    return by_parts


def _marked_parents_by_starts(keys: list[str]) -> Parents:
    """01.11 goes under 01.1. But where the top level is simply numbered, its 12 is not under its 1."""
    parents = _nearest(keys, _starts)
    top_level = [key for key in keys if not SEPARATOR.search(key)]
    if _density(top_level) <= DENSE:
        return parents
    return {child: parent for child, parent in parents.items() if SEPARATOR.search(keys[child])}


def _are_quantities(keys: list[str], parents: Parents) -> bool:
    """Prices and times have one point too. Among codes, the first child of 8 is 8.1, 8.01 or 8.10, and not 8.45."""
    if not all(re.fullmatch(r"\d+(\.\d+)?", key) for key in keys):
        return False
    first_child = {parent: keys[child] for child, parent in sorted(parents.items(), reverse=True)}
    return share([re.search(r"\.0*[01]?0*$|\.11$", key) for key in first_child.values()]) < 0.5


def _parts_count_past_nine(keys: list[str]) -> bool:
    """An outline reaches 1.10 only through 1.9. Where 01.10 is under 01.1, there is seldom a 01.8 and a 01.9."""
    present = set(keys)
    tens = [key[:-2] for key in keys if re.search(r"\D10$", key)]
    return share([f"{start}8" in present and f"{start}9" in present for start in tens]) > 0.5


def _unmarked_parents(keys: list[str], labels: Sequence[str]) -> Parents:
    """Codes that grow by a character or two at each level: 01, 011, 0111."""
    parents = _nearest(keys, _starts)
    possible_children = _count_below_the_top(keys)
    if not parents or len(parents) < 0.5 * possible_children:
        return {}
    if _have_lost_their_zeros(keys, parents):
        return _nearest_above(keys)
    has_a_plain_sign = any(_is_no_serial_number(keys[parent]) for parent in parents.values())
    if has_a_plain_sign and len(parents) >= 0.8 * possible_children:
        return parents
    return parents if _is_borne_out(parents, keys, labels) else {}


def _count_below_the_top(keys: list[str]) -> int:
    """How many codes are longer than the shortest, leaving aside the letters of sections."""
    shortest = min((len(key) for key in keys if not SECTION.fullmatch(key)), default=1)
    return sum(len(key) > shortest for key in keys)


def _is_no_serial_number(parent: str) -> bool:
    """1 may start 12 by chance. 01 does not start 011 by chance, nor A start A1."""
    return parent.isalpha() or bool(re.match(r"\D*0\d", parent))


def _have_lost_their_zeros(keys: list[str], parents: Parents) -> bool:
    """A spreadsheet makes 11 of both 011 and 11, so that only the order of the rows tells them apart."""
    numbers = [key for key in keys if key.isdecimal()]
    if len(set(numbers)) == len(numbers) or any(number.startswith("0") for number in numbers):
        return False
    return len(_nearest_above(keys)) >= 0.7 * len(parents) and _density(keys) < DENSE


def _nearest_above(keys: list[str]) -> Parents:
    """Each code goes under the nearest that starts it, among those whose branch is still open."""
    return parents_in_open_branch(keys, is_above=lambda upper, lower: upper in _starts(lower))


def _padded_parents(keys: list[str], labels: Sequence[str]) -> Parents:
    """Codes of one length, filled out with zeros: 5100, 5110, 5111."""
    if len(set(map(len, keys))) > 1 or not re.search(r"\d{3}", keys[0]):
        return {}
    parents = _parents_without_padding(keys)
    if len(parents) < 0.5 * len(keys) or _density(keys) > DENSE or share([SERIAL.search(key) for key in keys]) > 0.5:
        return {}
    return parents if _is_borne_out(parents, keys, labels) else {}


def _parents_without_padding(keys: list[str]) -> Parents:
    """A level has one digit or two. With two, 101010 is beside 101011 and not above it."""
    by_pairs = _nearest([re.sub(r"(00)+$", "", key) for key in keys], _starts)
    by_digits = _nearest([key.rstrip("0") for key in keys], _starts)
    goes_by_pairs = len(keys[0]) % 2 == 0 and len(by_pairs) == len(by_digits) and _pairs_count_from_one(keys)
    return by_pairs if goes_by_pairs else by_digits


def _pairs_count_from_one(keys: list[str]) -> bool:
    return share([re.search(r"0[1-9](00)*$", key) for key in keys]) > 0.3


def _is_borne_out(parents: Parents, keys: list[str], labels: Sequence[str]) -> bool:
    """There are three signs. A long file needs the third and one other, and a short one any two."""
    follow_their_parents = len(in_outline_order(parents, len(keys))) >= 0.9 * len(parents)
    have_gaps = _density(keys) < DENSE
    echo = _echo(parents, labels)
    if len(keys) > FEW_CODES:
        return echo >= LEAST_ECHO and (follow_their_parents or have_gaps)
    if follow_their_parents:
        return have_gaps or echo >= LEAST_ECHO
    return have_gaps and echo >= 2 * LEAST_ECHO


def in_outline_order(parents: Parents, count: int) -> set[int]:
    """The places that come right after their parent, or after another of its descendants."""
    in_order = set()
    open_places: list[int] = []
    for place in range(count):
        if parents.get(place) in open_places:
            in_order.add(place)
            del open_places[open_places.index(parents[place]) + 1 :]
        else:
            open_places.clear()
        open_places.append(place)
    return in_order


def _density(keys: list[str]) -> float:
    """How fully the codes' numbers fill their range. Serial numbers come close to 1."""
    numbers = {int(digits[-18:]) for key in keys if (digits := re.sub(r"[^0-9]", "", key))}
    return len(numbers) / (max(numbers) - min(numbers) + 1) if numbers else 0


def _echo(parents: Parents, labels: Sequence[str]) -> float:
    """How many more children share a word with their parent than with a code taken at random."""

    def share_a_word(first: int, second: int) -> bool:
        return not set(LONG_WORD.findall(labels[first].lower())).isdisjoint(LONG_WORD.findall(labels[second].lower()))

    children = spread_sample(list(parents), SAMPLE)
    with_parent = share([share_a_word(child, parents[child]) for child in children])
    if len(labels) < 10:
        return with_parent
    return with_parent - share([share_a_word(child, (child + len(labels) // 2) % len(labels)) for child in children])


def _under_sections(keys: list[str], parents: Parents) -> Parents:
    """A section has a letter, and holds the numbers that follow it: A, 01, 02, B, 05."""
    if not SECTION.fullmatch(keys[0]) or not keys[1][:1].isdecimal():
        return {}
    sections = {}
    section = 0
    for place, key in enumerate(keys):
        if SECTION.fullmatch(key):
            section = place
        elif place not in parents and key[:1].isdecimal():
            sections[place] = section
    return sections
