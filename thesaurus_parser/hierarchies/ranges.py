"""Codes that name a range of other codes, as the chapters and blocks of the CIE-10 do: A00-B99."""

import re
from typing import NamedTuple

RANGE = re.compile(r"([A-Z]\d+|\d{2,})-([A-Z]\d+|\d{2,})")
MOST_RANGES = 1000


class _Range(NamedTuple):
    first: str
    last: str


def parents_by_range(codes: list[str]) -> dict[int, int]:
    """A05 is under A00-A09, and that is under A00-B99. Each code is known by its place."""
    ranges = _ranges_among(codes)
    if not _are_true_ranges(list(ranges.values()), len(codes)):
        return {}
    narrowest_first = sorted(ranges, key=lambda place: ranges[place].last)
    narrowest_first.sort(key=lambda place: ranges[place].first, reverse=True)
    parents = {}
    for place, code in enumerate(codes):
        low, high = ranges.get(place, (code, code))
        for holder in narrowest_first:
            first, last = ranges[holder]
            if first <= low and high[: len(last)] <= last and (first, last) != (low, high):
                parents[place] = holder
                break
    return parents


def _ranges_among(codes: list[str]) -> dict[int, _Range]:
    ranges = {}
    for place, code in enumerate(codes):
        ends = RANGE.fullmatch(code)
        if ends and len(ends[1]) == len(ends[2]):
            ranges[place] = _Range(ends[1], ends[2])
    return ranges


def _are_true_ranges(ranges: list[_Range], code_count: int) -> bool:
    if not ranges or len(ranges) > MOST_RANGES or any(first > last for first, last in ranges):
        return False
    # Where most codes have this shape, 01-05 is more likely the fifth of class 01.
    are_most_codes = len(ranges) * 2 > code_count
    return not (are_most_codes and all(first.isdecimal() for first, _ in ranges))
