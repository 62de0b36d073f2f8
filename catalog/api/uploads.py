"""What the routes that take a file share."""

from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import parsers, serializers
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.views import APIView

from catalog.tabular import TableProblem, check_size

FORM_OVERHEAD_BYTES = 64 * 1024


class FileTooLarge(APIException):
    status_code = 413
    default_code = "too_large"


@extend_schema_field(OpenApiTypes.BINARY)
class Upload(serializers.FileField):
    pass


class UploadView(APIView):
    parser_classes = [parsers.MultiPartParser]

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        # Ahead of the login, whose CSRF check would take in the whole body.
        length = request.META.get("CONTENT_LENGTH", "")
        try:
            check_size(int(length) - FORM_OVERHEAD_BYTES if str(length).isdecimal() else 0)
        except TableProblem as problem:
            raise FileTooLarge(problem.message) from None
        super().initial(request, *args, **kwargs)
