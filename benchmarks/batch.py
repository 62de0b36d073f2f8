"""A bill of materials of 1,000 bearings over HTTP: in one batch, and call by call."""

import json
import random
import time

from benchmarks.tools import medians_ms, server

ITEMS = 1000


def run() -> None:
    draw = random.Random(7)
    with server() as client:
        path = "/api/v1/bearings/?limit=1000&dynamic_radial_N_min=1&bore_mm_min=20&ordering=bore_mm"
        pages = (json.loads(client.request(f"{path}&offset={n}")()) for n in (0, 1000, 2000))
        rows = [row for page in pages for row in page["results"]]
        rows = [
            row
            for row in rows
            if row["family"] not in ("spherical_plain", "rod_end", "track_roller")
        ]
        items = [
            {
                "bearing": {"id": row["id"]},
                "duty": [
                    {
                        "radial_N": draw.uniform(0.02, 0.2) * row["dynamic_radial_N"],
                        "speed_rpm": draw.uniform(300, 3000),
                    }
                ],
                "lubrication": {"iso_vg": 100},
                "requirements": {"life_h": draw.choice([10_000, 20_000])},
            }
            for row in draw.sample(rows, ITEMS)
        ]
        batch = client.request("/api/v1/ratings/batch/", {"items": items})
        batch_s = medians_ms({"batch": batch}, 5)["batch"] / 1000
        start = time.perf_counter()
        for item in items:
            client.request("/api/v1/ratings/", item)()
        single_s = time.perf_counter() - start
    print(f"  single calls {single_s:6.2f} s")
    print(f"  one batch    {batch_s:6.2f} s  {single_s / batch_s:.1f} times as fast")
