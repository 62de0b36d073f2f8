"""Refuses a body by its stated length, before the CSRF check would take it in."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from catalog.api.uploads import FORM_OVERHEAD_BYTES
from catalog.tabular.limits import MAX_FILE_BYTES, MB
from config.middleware import Handler
from config.refusals import is_api, refusal


def limit_body_size(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        if problem := _problem(request):
            return refusal(request, 413, "too_large", problem)
        return get_response(request)

    return middleware


def _problem(request: HttpRequest) -> str | None:
    try:
        length = int(request.META.get("CONTENT_LENGTH", 0))
    except ValueError:  # Django then reads nothing
        return None
    most_bytes = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    if length <= most_bytes:
        return None
    if request.content_type != "multipart/form-data":
        return f"A request body may have at most {most_bytes // MB} MB."
    if length > MAX_FILE_BYTES + FORM_OVERHEAD_BYTES:
        return f"A file may have at most {MAX_FILE_BYTES // MB} MB."
    # The API asks for the token before it reads a file.
    if not (is_api(request) or request.user.is_authenticated):
        return "Sign in first to send a file of this size."
    return None
