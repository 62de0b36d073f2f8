"""The pairs that a search of a shaft's seats has found."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from calculations.engine.bearings import Bearings
from calculations.engine.results import Rating
from calculations.engine.selection import candidate_of
from calculations.engine.shaft.arrangement import Seated
from calculations.engine.shaft.search import GIVEN, PairSearch
from calculations.presenter.assumptions import family_notes
from calculations.presenter.check_wording import WORDING
from calculations.presenter.checks import figure
from calculations.presenter.pairs import present_system
from calculations.presenter.rating import summary
from calculations.presenter.selection import present_mounting
from calculations.presenter.shaft import present_shaft
from calculations.presenter.units import Units

Pair = tuple[int, int]


def present_search(
    found: PairSearch, ranked: Sequence[Pair], asked: Mapping[str, Any], units: Units
) -> dict[str, Any]:
    """The shaft on the first pair; with none, its forces alone."""
    bearings: Sequence[Bearings | None] = found.bearings(ranked[:1]) if ranked else (None, None)
    selection = {
        "considered": found.considered,
        "passed": len(found.entries[0]),
        "results": _results(found, ranked, units),
        "empty": None if ranked else _why_empty(found, units),
    }
    return present_shaft(found.shaft, bearings, asked, units) | {"selection": selection}


def _results(found: PairSearch, ranked: Sequence[Pair], units: Units) -> list[dict[str, Any]]:
    by_families = defaultdict(list)
    for pair in ranked:
        families = (entry != GIVEN and found.stock.rows[entry]["family"] for entry in pair)
        by_families[tuple(families)].append(pair)
    results = {}
    for alike in by_families.values():
        seated = Seated(found.shaft, found.bearings(alike))
        ratings = [rating for side in (0, 1) if (rating := seated.rating(side))]
        for index, pair in enumerate(alike):
            system = present_system(ratings, units, index)
            members = zip(ratings, pair, strict=True)
            results[pair] = {
                "supports": [_member(found, r, index, entry, units) for r, entry in members],
                "verdict": system["verdict"],
                "system_life_h": system["system_life_h"],
            }
    return [results[pair] for pair in ranked]


def _member(
    found: PairSearch, rating: Rating, index: int, entry: int, units: Units
) -> dict[str, Any]:
    duty, group = rating.conditions.loaded, rating.conditions.set
    mounting = None
    if entry != GIVEN:
        candidate = candidate_of(found.stock, entry, group.count if group else 1, rating, index)
        mounting = present_mounting(candidate, family_notes(rating))
    return summary(rating, index, units) | {
        "radial_N": figure(duty.max_radial_N, index),
        "axial_N": figure(duty.max_thrust_N, index),
        "mounting": mounting,
    }


def _why_empty(found: PairSearch, units: Units) -> str:
    for name, groups in zip("AB", found.sides, strict=True):
        if not groups:
            return (
                f"The catalog holds no bearing for this arrangement that fits seat {name}. Try a "
                "neighbouring diameter, more space or fewer filters."
            )
    for name, holding, failures in zip("AB", found.holding, found.failures, strict=True):
        if not holding:
            # That a type takes no such load says least about what to change.
            telling = {c: n for c, n in failures.items() if n and not c.endswith(("_load", "role"))}
            reasons = telling or failures
            label = WORDING[max(reasons, key=reasons.__getitem__)].label.lower()
            return f"No bearing holds at seat {name}. The commonest reason: {label}."
    if np.isnan(found.best_failing_life_h):
        return "Some bearings hold on each seat, but none with a partner that holds too."
    best = units.show(found.best_failing_life_h, "h")
    return f"No pair reaches the required life together. The best lasts {best}."
