"""A client that was written for an earlier release still works."""

import copy
import json

import pytest

from tests.compatibility.api_promises import KEPT, broken_promises
from tests.openapi import description


def test_the_api_keeps_the_promises_of_every_release():
    broken = {
        file.stem: list(broken_promises(json.loads(file.read_text()), description()))
        for file in KEPT.glob("*.json")
    }
    assert broken
    assert broken == {release: [] for release in broken}


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        (lambda paths, _: paths.pop("/api/v1/pairs/"), "POST /api/v1/pairs/ is gone"),
        (lambda paths, _: paths["/api/v1/tolerances/"]["get"].pop("parameters"), "class is gone"),
        (lambda _, shapes: shapes["Step"]["properties"].pop("axial_N"), "axial_N is gone"),
        (lambda _, shapes: shapes["Step"].update(required=["axial_N"]), "axial_N is now required"),
        (lambda _, shapes: shapes["Step"]["properties"]["axial_N"].update(maximum=1), "tighter"),
        (lambda _, shapes: shapes["Set"]["properties"]["arrangement"]["enum"].remove("x"), "'x'"),
        (lambda _, shapes: shapes["Rating"]["properties"].pop("checks"), "checks is gone"),
    ],
)
def test_a_break_is_noticed(change, complaint):
    later = copy.deepcopy(description())
    change(later["paths"], later["components"]["schemas"])
    assert complaint in "\n".join(broken_promises(description(), later))
