from typing import Any, TypeVar

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog import snapshot
from catalog.api.serializers import BearingFilterSerializer, BearingSerializer
from catalog.api.transport import AnyAccept
from catalog.export import catalog_csv
from catalog.filters import filtered
from catalog.models import Bearing, Part
from catalog.rows import flat_rows, public_row

P = TypeVar("P", bound=Part)


class FileView(APIView):
    """Answers with a file whatever the Accept header says; errors are JSON."""

    content_negotiation_class = AnyAccept


def requested_bearings(request: Request) -> QuerySet[Bearing]:
    criteria = BearingFilterSerializer(data=request.query_params)
    criteria.is_valid(raise_exception=True)
    return filtered(Bearing.objects.all(), criteria.validated_data)


class PartList(generics.GenericAPIView[P]):
    def page_of(self, parts: QuerySet[P]) -> list[dict[str, Any]]:
        page: Any = self.paginate_queryset(parts.values_list("id", flat=True))
        rows = {row["id"]: row for row in flat_rows(parts.order_by().filter(id__in=page))}
        return [public_row(rows[key]) for key in page if key in rows]


class BearingList(PartList[Bearing]):
    serializer_class = BearingSerializer

    @extend_schema(
        operation_id="bearings_list",
        summary="List and filter the catalog",
        parameters=[BearingFilterSerializer],
        responses=BearingSerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        return self.get_paginated_response(self.page_of(requested_bearings(request)))


class BearingDetail(APIView):
    @extend_schema(summary="One bearing", responses=BearingSerializer)
    def get(self, request: Request, id: str) -> Response:
        row = snapshot.current().bearings.get(id)
        if row is None:
            raise NotFound("The catalog has no bearing with this id.")
        return Response(public_row(row))


class BearingExport(FileView):
    @extend_schema(
        operation_id="bearings_export_csv",
        summary="The filtered catalog as CSV",
        parameters=[BearingFilterSerializer],
        responses={(200, "text/csv"): OpenApiTypes.STR},
    )
    def get(self, request: Request) -> StreamingHttpResponse:
        rows = list(flat_rows(requested_bearings(request)))
        return StreamingHttpResponse(
            catalog_csv(rows),
            content_type="text/csv; charset=utf-8",
            headers={"Content-Disposition": 'attachment; filename="bearings.csv"'},
        )
