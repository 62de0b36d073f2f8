"""What the shapes of all answers are made of."""

from typing import Any

from rest_framework import serializers


class Shape(serializers.Serializer[Any]):
    pass


def figure(meaning: str | None = None) -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, help_text=meaning)


def text(meaning: str | None = None, **options: Any) -> serializers.CharField:
    return serializers.CharField(help_text=meaning, **options)
