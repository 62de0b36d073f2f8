"""The fits of one bearing, and the clearance that they leave."""

import math
from dataclasses import fields
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.api.conditions import CLEARANCE_GROUPS
from calculations.api.fit_answers import FitSerializer
from calculations.api.requests import MAX_SIZE_MM, RatingRequestSerializer
from calculations.api.views import example, validated
from calculations.engine.fits.assessment import Design
from calculations.engine.fits.assessment import Fits as FitsOfBearing
from calculations.engine.fits.interference import Part
from calculations.engine.fits.rings import MATERIALS
from calculations.engine.fits.tolerances import (
    HOUSING_CLASSES,
    PRECISION_CLASSES,
    SHAFT_CLASSES,
    precisions_of,
    seat_diameter_mm,
)
from calculations.presenter.fits import present_fits
from calculations.presenter.rating import with_plain_working
from calculations.presenter.units import METRIC, Units
from catalog.api.fields import Choice, Flag, Number, error

FINISHES = ("ground", "turned")
ROLES = ("locating", "floating")
FIT_CLEARANCE_GROUPS = (*CLEARANCE_GROUPS, "C1NA", "C1", "T1")


def _temperature(meaning: str) -> Number:
    return Number(-200, 1000, unit="°C", help_text=meaning)


class FitRequestSerializer(RatingRequestSerializer):
    with_inner_ring = None  # type: ignore[assignment]
    shaft_class = Choice(SHAFT_CLASSES, help_text="The recommended one if absent.")  # type: ignore[assignment]
    housing_class = Choice(HOUSING_CLASSES, help_text="The recommended one if absent.")
    clearance = Choice(FIT_CLEARANCE_GROUPS, help_text="The group as supplied if absent.")
    precision = Choice(PRECISION_CLASSES, help_text="The bearing's standard class if absent.")
    role = Choice(ROLES, help_text="locating if absent.")
    split_housing = Flag()
    shock = Flag()
    high_accuracy = Flag()
    inner_temperature_C = _temperature("Inner ring and shaft; the duty's highest if absent.")
    outer_temperature_C = _temperature("Outer ring and housing; 5 K below the inner if absent.")
    ambient_temperature_C = _temperature("Around the housing; 20 if absent.")
    cold_temperature_C = _temperature("The coldest start; the ambient temperature if absent.")
    shaft_material = Choice(MATERIALS, help_text="steel if absent.")
    housing_material = Choice(MATERIALS, help_text="steel if absent.")
    shaft_bore_mm = Number(0, MAX_SIZE_MM, unit="mm", help_text="Of a hollow shaft.")
    housing_outer_diameter_mm = Number(
        above=0, high=MAX_SIZE_MM, unit="mm", help_text="A very thick wall if absent."
    )
    shaft_finish = Choice(FINISHES, help_text="ground if absent.")
    housing_finish = Choice(FINISHES, help_text="ground if absent.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        row = attrs["bearing"]
        shaft_mm, housing_mm = seat_diameter_mm(row, "shaft"), seat_diameter_mm(row, "housing")
        if shaft_mm and attrs.get("shaft_bore_mm", 0) >= shaft_mm:
            raise error("shaft_bore_mm", f"Must be below the shaft's {shaft_mm:g} mm.")
        if housing_mm and attrs.get("housing_outer_diameter_mm", math.inf) <= housing_mm:
            message = f"Must be above the housing bore's {housing_mm:g} mm."
            raise error("housing_outer_diameter_mm", message)
        if "precision" in attrs and attrs["precision"] not in (held := precisions_of(row)):
            message = f"The tables for this bearing hold: {', '.join(held)}."
            raise error("precision", message, "invalid_choice")
        return super().validate(attrs)

    def answer(self, units: Units) -> dict[str, Any]:
        """In the shape of `FitSerializer`, but `working` holds `Line`s."""
        asked = self.validated_data
        given = {x.name: asked[x.name] for x in fields(Design) if x.name in asked}
        design = Design(
            shaft=self._part("shaft", "shaft_bore_mm"),
            housing=self._part("housing", "housing_outer_diameter_mm"),
            **given,
        )
        return present_fits(FitsOfBearing(asked["bearing"], self.rating(), design), asked, units)

    def _part(self, seat: str, far_side: str) -> Part:
        names = {
            "material": f"{seat}_material",
            "finish": f"{seat}_finish",
            "far_side_mm": far_side,
        }
        asked = self.validated_data
        return Part(**{own: asked[name] for own, name in names.items() if name in asked})


class Fits(APIView):
    only_calculates = True

    @extend_schema(
        summary="Fits of one bearing, and its clearance from delivered to running",
        request=FitRequestSerializer,
        responses=FitSerializer,
        examples=example(bearing={"manufacturer": "FAG", "designation": "6205"}),
    )
    def post(self, request: Request) -> Response:
        return Response(with_plain_working(validated(FitRequestSerializer, request).answer(METRIC)))
