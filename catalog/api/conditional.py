"""ETags. They are made from the answer itself, so none can outlive a change to it."""

import hashlib
from typing import Any

from django.utils.cache import patch_vary_headers
from django.utils.http import parse_etags
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog.api.transport import JSONRenderer


class Changed(APIException):
    status_code = 412
    default_code = "precondition_failed"
    default_detail = "It has changed since you read it. Read it again, and send its new ETag."


def etag_of(data: Any, request: Request) -> str:
    audience = b"user" if request.user.is_authenticated else b"visitor"
    digest = hashlib.blake2b(JSONRenderer().render(data), digest_size=16, person=audience)
    return f'"{digest.hexdigest()}"'


def _names(header: str, etag: str) -> bool:
    """A proxy that compresses marks the tag as weak; it still stands for the same data."""
    return any(tag.removeprefix("W/") in ("*", etag) for tag in parse_etags(header))


def require_unchanged(data: Any, request: Request) -> None:
    header = request.headers.get("If-Match")
    if header is not None and not _names(header, etag_of(data, request)):
        raise Changed


class TaggedView(APIView):
    """Its answers have an ETag, and depend on who asks."""

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        if response.status_code in (200, 201):
            etag = etag_of(response.data, request)
            known = request.headers.get("If-None-Match", "")
            if request.method in ("GET", "HEAD") and _names(known, etag):
                response = Response(status=304)
            response["ETag"] = etag
        response["Cache-Control"] = "private, no-cache"
        patch_vary_headers(response, ["Authorization", "Cookie"])
        return super().finalize_response(request, response, *args, **kwargs)
