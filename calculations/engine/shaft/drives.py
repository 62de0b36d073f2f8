"""The forces that a gear, belt or chain puts on its own shaft.

NTN's formulas, with the signs worked out from the tooth's direction. Worms are in no catalog;
theirs follow from the same geometry with friction along the thread.
"""

from dataclasses import dataclass

import numpy as np

from calculations.engine.arrays import NAN, Array, Number

STANDARD_PRESSURE_ANGLE_DEG = 20.0
# The highest that any of FAG, IKO and NTN gives, as the tension of a drive is rarely known.
PULL_FACTORS = {"v_belt": 2.5, "toothed_belt": 2.0, "flat_belt": 5.0, "chain": 1.5}
TENSIONED_FLAT_BELT_FACTOR = 3.0


@dataclass(frozen=True)
class Mesh:
    """The force on a wheel at its pitch point."""

    tangential_N: Number  # right-handed about x
    outward_N: Number
    axial_N: Number


def torque_Nm(power_kW: float, speed_rpm: float) -> float:
    """
    >>> round(torque_Nm(80.0, 3000.0), 1)
    254.6
    """
    return float(30_000 / np.pi * power_kW / speed_rpm)


def gear_mesh(
    tangential_N: Number,
    pressure_angle_deg: float,
    helix_angle_deg: float = 0.0,
    cone_angle_deg: float = 0.0,
    apex: int = 1,
) -> Mesh:
    """Spur, helical and bevel gears. The helix angle of a left hand is negative.

    The pressure angle is that of the normal section; `apex` is 1 for a cone that points along x.

    >>> round(float(gear_mesh(5093.3, 20.0).outward_N))
    -1854
    """
    pressure, helix, cone = np.radians([pressure_angle_deg, helix_angle_deg, cone_angle_deg])
    into_cone_N = np.abs(tangential_N) * np.tan(pressure) / np.cos(helix)
    to_apex_N = -apex * tangential_N * np.tan(helix)
    return Mesh(
        tangential_N,
        outward_N=-into_cone_N * np.cos(cone) - to_apex_N * np.sin(cone),
        axial_N=apex * (to_apex_N * np.cos(cone) - into_cone_N * np.sin(cone)),
    )


def worm_mesh(
    tangential_N: Array,
    pressure_angle_deg: float,
    lead_angle_deg: float,
    friction: float,
    worm_drives: Array,
    *,
    is_wheel: bool,
) -> Mesh:
    """The lead angle of a left hand is negative. NaN where a driving wheel meets a locked worm."""
    pressure, lead = np.radians([pressure_angle_deg, abs(lead_angle_deg)])
    mu = np.where(worm_drives, friction, -friction)
    around_worm = np.cos(pressure) * np.sin(lead) + mu * np.cos(lead)
    along_worm = np.cos(pressure) * np.cos(lead) - mu * np.sin(lead)
    around, along = (along_worm, around_worm) if is_wheel else (around_worm, along_worm)
    can_turn = (around_worm > 0) & (along_worm > 0)
    normal_N = tangential_N / np.where(can_turn, around, np.where(tangential_N == 0, 1, NAN))
    return Mesh(
        tangential_N,
        outward_N=-np.abs(normal_N) * np.sin(pressure),
        axial_N=-np.sign(lead_angle_deg) * normal_N * along,
    )
