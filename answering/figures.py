"""The ways to make one figure of many, and to compare two. Each value is also how SQL writes it."""

from enum import StrEnum


class Aggregate(StrEnum):
    COUNT = "count"
    SUM = "sum"
    AVG = "avg"
    MAX = "max"
    MIN = "min"


class Operator(StrEnum):
    ABOVE = ">"
    BELOW = "<"
    AT_LEAST = ">="
    AT_MOST = "<="
    EQUAL = "="
