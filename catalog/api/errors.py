"""The form of an error, on every route."""

from typing import Any

from rest_framework import serializers


class ErrorSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    detail = serializers.CharField()
    attr = serializers.CharField(allow_null=True, help_text="A path like duty.0.radial_N.")


class ErrorsSerializer(serializers.Serializer[Any]):
    type = serializers.CharField()
    errors = ErrorSerializer(many=True)  # type: ignore[assignment]
