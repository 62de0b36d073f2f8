"""A sweep's results at evenly spread points of its axes: few enough for a chart."""

import io
from dataclasses import dataclass

import numpy as np

from calculations.engine.arrays import Array
from calculations.engine.study.variation import Grid
from calculations.models import Study
from calculations.studies.plan import Plan, results

# For one, two and three axes.
MOST_VALUES = (400, 80, 24)
_COLUMNS = {"basic_h": "f8", "modified_h": "f8", "governing_h": "f8", "verdict": "i1"}

_CONTACT_COLUMNS = {"reference_h": "f8", "reference_ratio": "f8"}


@dataclass(frozen=True)
class Overview:
    """The arrays are (bearings, first axis, ...)."""

    axes: dict[str, Array]
    basic_h: Array
    modified_h: Array
    governing_h: Array
    verdict: Array
    reference_h: Array | None = None
    reference_ratio: Array | None = None


def _places(grid: Grid) -> list[Array]:
    most = MOST_VALUES[len(grid.axes) - 1]
    return [np.linspace(0, count - 1, min(count, most)).round().astype(int) for count in grid.shape]


def thinned(study: Study, plan: Plan) -> bytes | None:
    grid = plan.variation
    if not isinstance(grid, Grid):
        return None
    places = _places(grid)
    kept = _COLUMNS | (_CONTACT_COLUMNS if plan.has_contact else {})
    wanted = np.ravel_multi_index(np.ix_(*places), grid.shape).ravel()
    columns = {name: np.empty((len(plan.rows), len(wanted)), t) for name, t in kept.items()}
    for chunk, points in results(study):
        span = slice(*np.searchsorted(wanted, (chunk.start, chunk.stop)))
        picked = points.table[wanted[span] - chunk.start]
        for name, column in columns.items():
            column[chunk.bearing, span] = picked[name]
    shape = (len(plan.rows), *map(len, places))
    arrays = {name: column.reshape(shape) for name, column in columns.items()}
    arrays |= {axis.parameter: axis.at(at) for axis, at in zip(grid.axes, places, strict=True)}
    file = io.BytesIO()
    np.savez(file, allow_pickle=False, **arrays)
    return file.getvalue()


def load(study: Study) -> Overview:
    with np.load(io.BytesIO(study.overview or b""), allow_pickle=False) as stored:
        axes = {axis["parameter"]: stored[axis["parameter"]] for axis in study.inputs["axes"]}
        names = (name for name in _COLUMNS | _CONTACT_COLUMNS if name in stored)
        return Overview(axes, **{name: stored[name] for name in names})
