"""Selecting both bearings of a shaft over HTTP, beside rating one given pair."""

import json
from typing import Any

from benchmarks.tools import medians_ms, server

_GEAR = {"kind": "helical_gear", "position_mm": 80, "pitch_diameter_mm": 120, "power_kW": 30}
_SHAFT: dict[str, Any] = {
    "speed_rpm": 1500,
    "loads": [_GEAR | {"helix_angle_deg": 15, "hand": "right"}],
    "cases": [{"time_share": 6}, {"time_share": 3, "torque_factor": 1.5}, {"speed_rpm": -700}],
    "steps": [{"length_mm": 70, "outer_diameter_mm": d} for d in (40, 50, 40)],
    "lubrication": {"kind": "oil", "iso_vg": 150},
    "requirements": {"life_h": 20_000},
}


def _request(arrangement: str, seat: dict[str, Any]) -> dict[str, Any]:
    supports = [{"position_mm": 10, "locating": True, **seat}, {"position_mm": 200, **seat}]
    return _SHAFT | {"arrangement": arrangement, "supports": supports}


def run() -> None:
    seat = {"space": {"shaft_min_mm": 40, "shaft_max_mm": 40}}
    seat_or_raceway = seat | {"shaft_is_raceway": True, "housing_is_raceway": True}
    requests = {"one given pair": _request("adjusted_o", {"bearing": {"id": "fag-6308"}})}
    for arrangement in ("locating_floating", "floating", "adjusted_o"):
        requests[arrangement] = _request(arrangement, seat_or_raceway)
    with server() as client:
        calls = {name: client.request("/api/v1/shafts/", body) for name, body in requests.items()}
        found = {name: json.loads(call())["selection"] for name, call in calls.items()}
        times_ms = medians_ms(calls, 11)
    for name, time_ms in times_ms.items():
        pairs = found[name]["considered"] if found[name] else 1
        ratio = time_ms / times_ms["one given pair"]
        print(f"  {name:20}{pairs:7,} pairs {time_ms:7.0f} ms  {ratio:5.1f} x one pair")
