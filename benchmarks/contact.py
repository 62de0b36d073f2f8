"""Load distributions solved on arrays, beside the same cases one at a time. One core."""

import time

import numpy as np

from calculations.engine.contact.balls import Balls
from calculations.engine.contact.cases import Cases
from calculations.engine.contact.geometry import Geometry
from calculations.engine.contact.rollers import Rollers

COUNT = 50_000
MODELS = {
    "6205, 9 balls": Balls(Geometry(9, 7.94, 39.04)),
    "40°, 13 balls": Balls(Geometry(13, 9.5, 46, contact_angle_deg=40)),
    "14 rollers, 40 slices": Rollers(Geometry(14, 10, 60, 10)),
}


def _per_second(model: Balls | Rollers, cases: Cases, at_once: int) -> float:
    start = time.process_time()
    for first in range(0, len(cases), at_once):
        if not model.solve(cases[first : first + at_once]).converged.all():
            raise RuntimeError("A case did not converge.")
    return len(cases) / (time.process_time() - start)


def run() -> None:
    draw = np.random.default_rng(16281).uniform
    ranges = ((100, 5000), (0, 2000), (-0.005, 0.04), (0, 0.002))
    cases = Cases.of(*(draw(low, high, COUNT) for low, high in ranges))
    for name, model in MODELS.items():
        together = _per_second(model, cases, 16_000 // model.cells)
        alone = _per_second(model, cases[:300], 1)
        print(f"  {name:24}{together:8,.0f}/s; alone {alone:,.0f}/s; {together / alone:.0f} times")
