"""How the API reads and writes JSON, and pages its lists."""

import json
from typing import IO, Any

import orjson
from rest_framework import negotiation, pagination, parsers, renderers
from rest_framework.exceptions import ParseError

from catalog.api.serializers import MAX_PAGE_SIZE

MAX_NESTING = 32
_TOO_DEEP = f"The JSON is nested too deeply: it may have {MAX_NESTING} levels."


class JSONParser(parsers.JSONParser):
    """Lets NaN and Infinity through, so that the field which holds one can be named."""

    def parse(self, stream: IO[Any], media_type: Any = None, parser_context: Any = None) -> Any:
        try:
            parsed = json.loads(stream.read(), object_pairs_hook=_without_repeats)
        except RecursionError:
            raise ParseError(_TOO_DEEP) from None
        except ValueError as problem:
            raise ParseError(f"The body is not valid JSON: {problem}") from None
        _check_nesting(parsed)
        return parsed


def _check_nesting(parsed: Any) -> None:
    level: list[Any] = [[parsed]]
    for _ in range(MAX_NESTING + 1):
        members = (part.values() if isinstance(part, dict) else part for part in level)
        level = [each for values in members for each in values if type(each) in (dict, list)]
    if level:
        raise ParseError(_TOO_DEEP)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        raise ValueError("an object names a field twice")
    return fields


class JSONRenderer(renderers.JSONRenderer):
    def render(
        self, data: Any, accepted_media_type: Any = None, renderer_context: Any = None
    ) -> bytes:
        return b"" if data is None else orjson.dumps(data, default=str)


class AnyAccept(negotiation.DefaultContentNegotiation):
    """For a route that answers with a file, whatever is asked for; its errors are JSON."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type


class Pagination(pagination.LimitOffsetPagination):
    default_limit = 100
    max_limit = MAX_PAGE_SIZE
