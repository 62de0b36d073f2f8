"""The rules that concern more than one row. Ask them while holding the lock of `editing`."""

from collections.abc import Mapping
from typing import Any

from catalog.identifiers import lookup_key
from catalog.models import Bearing, CompanyData


def successor_cycles(successors: Mapping[str, str | None]) -> list[str]:
    """The ids of those bearings that would, with these new successors, succeed themselves."""
    stored = Bearing.objects.exclude(successor=None).values_list("id", "successor")
    following = dict(stored) | dict(successors)
    in_cycles = []
    for start in successors:
        seen, id = set(), following[start]
        while id and id != start and id not in seen:
            seen.add(id)
            id = following.get(id)
        if id == start:
            in_cycles.append(start)
    return in_cycles


def company_problems(rows: Mapping[str, Mapping[str, Any]]) -> dict[str, dict[str, str]]:
    """By bearing id and field. Each row is the whole new company data of its bearing."""
    keys = {id: lookup_key(row.get("part_number") or "") for id, row in rows.items()}
    holders = CompanyData.objects.filter(part_number_key__in=set(keys.values()))
    owners = {
        k: id for k, id in holders.values_list("part_number_key", "bearing") if id not in rows
    }
    problems: dict[str, dict[str, str]] = {}
    for id, row in rows.items():
        if keys[id] and (owner := owners.setdefault(keys[id], id)) != id:
            problems.setdefault(id, {})["part_number"] = f"The bearing {owner} has this number."
        if row.get("price") is not None and not row.get("currency"):
            problems.setdefault(id, {})["currency"] = "A price needs its currency."
    return problems
