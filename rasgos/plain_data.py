"""The API's records as JSON holds them, for the commands and the server alike."""

import dataclasses
import math
from typing import Any


def as_plain_data(value: Any) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)  # JSON has no such number.
    if dataclasses.is_dataclass(value):
        return {field.name: as_plain_data(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, dict):
        return {name: as_plain_data(part) for name, part in value.items()}
    return [as_plain_data(part) for part in value] if isinstance(value, list | tuple) else value


def query_as_plain_data(query: Any, with_trace: bool) -> dict[str, Any]:
    return {name: value for name, value in as_plain_data(query).items() if name != "trace" or with_trace}
