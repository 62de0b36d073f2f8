"""A duty as columns, named like the fields of a step."""

from collections.abc import Mapping

import numpy as np

from calculations.engine.arrays import NAN, Array
from calculations.engine.conditions import DEFAULT_TEMPERATURE_C, Duty

ROW = "row"  # the step's row in the file, counted as a spreadsheet does


def duty_from(steps: Mapping[str, Array]) -> Duty:
    """Read-only, as requests share it. A column that the file lacks takes no memory."""

    def column(name: str, default: float = 0) -> Array:
        values = np.asarray(steps.get(name, default), dtype=float).reshape(-1, 1)
        return np.broadcast_to(values, (len(steps[ROW]), 1))

    return Duty(
        radial_N=column("radial_N"),
        axial_N=column("axial_N"),
        moment_Nm=column("moment_Nm"),
        speed_rpm=column("speed_rpm"),
        time_share=column("time_share"),
        temperature_C=column("temperature_C", DEFAULT_TEMPERATURE_C),
        swing_deg=column("swing_deg", NAN),
        travel_speed_m_s=column("travel_speed_m_s"),
        stroke_mm=column("stroke_mm", NAN),
        torque_Nm=column("torque_Nm"),
    )
