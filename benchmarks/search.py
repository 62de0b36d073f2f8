"""Searches of the whole catalog over HTTP, beside a request that does nearly nothing."""

import json

from benchmarks.tools import medians_ms, mixed_duty, server


def run() -> None:
    conditions = {"lubrication": {"kind": "oil", "iso_vg": 68}, "requirements": {"life_h": 20_000}}
    # No space is given, and bare needle bearings count too: every shaft bearing is a candidate.
    everything = conditions | {"shaft_is_raceway": True, "housing_is_raceway": True}
    with server() as client:
        calls = {"/healthz": client.request("/healthz")}
        for steps in (1, 200):
            for name, axial_share in (("radial", 0.0), ("combined", 0.35)):
                body = everything | {"duty": mixed_duty(steps, axial_share)}
                calls[f"{steps} x {name} load"] = client.request("/api/v1/selections/", body)
        considered = json.loads(calls["1 x radial load"]())["considered"]
        one_shaft = conditions | {
            "duty": mixed_duty(1, 0.35),
            "space": {"shaft_min_mm": 40, "shaft_max_mm": 40},
        }
        calls["1 x combined, 40 mm shaft"] = client.request("/api/v1/selections/", one_shaft)
        calls["Select page, 40 mm shaft"] = client.request(
            "/?shaft=40&radial=3000&speed=1500&life=20000"
        )
        times_ms = medians_ms(calls)
    print(f"  {considered:,} candidates where no shaft is named; median of 31")
    for name, time_ms in times_ms.items():
        print(f"  {name:28}{time_ms:7.1f} ms  {time_ms / times_ms['/healthz']:5.1f} x /healthz")
