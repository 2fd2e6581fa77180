"""JSON schemas for the OpenAPI description, made from the API's records so that the two cannot drift apart."""

import dataclasses
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

Schema = dict[str, Any]
SIMPLE_TYPES = ((bool, "boolean"), (int, "integer"), (float, "number"), (str, "string"), (NoneType, "null"))
"""A bool is an int too, so it comes first."""


class Schemas:
    def __init__(self) -> None:
        self.records: dict[str, Schema] = {}

    def of(self, kind: Any) -> Schema:
        origin, arguments = get_origin(kind), get_args(kind)
        if kind is Any:
            return {}
        if origin in (Union, UnionType):
            return {"anyOf": list(map(self.of, arguments))}
        if origin in (list, tuple):
            return {"type": "array", "items": self.of(arguments[0])}
        if origin is dict:
            return {"type": "object", "additionalProperties": self.of(arguments[1])}
        if dataclasses.is_dataclass(kind) or hasattr(kind, "_fields"):
            return self._record(kind)
        return next({"type": name} for simple, name in SIMPLE_TYPES if issubclass(kind, simple))

    def _record(self, kind: Any) -> Schema:
        name = kind.__name__
        if name not in self.records:
            self.records[name] = {"type": "object"}  # First, since a record may hold others of its kind.
            self.records[name]["properties"] = {field: self.of(hint) for field, hint in get_type_hints(kind).items()}
        return {"$ref": f"#/components/schemas/{name}"}

    def replies(self, kind: Any, **more_fields: type) -> dict[int | str, Any]:
        """The `responses` of a route that gives this kind of value. A record may be given more fields."""
        schema = self.of(kind)
        for field, hint in more_fields.items():
            self.records[kind.__name__]["properties"][field] = self.of(hint)
        return {200: {"content": {"application/json": {"schema": schema}}}, **self.refusals()}

    def refusals(self) -> dict[int | str, Any]:
        cause = {"type": "object", "properties": {"error": {"type": "string"}}, "required": ["error"]}
        content = {"application/json": {"schema": cause}}
        return {
            "4XX": {"description": "The request is refused, with the cause", "content": content},
            503: {"description": "The dictionary or the database cannot be reached", "content": content},
        }
