"""One module for each kind of bearing: its load rules, limits and own checks."""

from calculations.engine.families import (
    angular_contact,
    combined,
    crossed_roller,
    cylindrical,
    deep_groove,
    needle,
    self_aligning,
    tapered,
    thrust_ball,
    thrust_roller,
)
from calculations.engine.families.base import Family

FAMILIES: dict[str, Family] = {
    family.code: family
    for family in (
        deep_groove.DeepGrooveBall(),
        deep_groove.InsertBall(),
        angular_contact.AngularContactBall(),
        angular_contact.AngularContactBallDouble(),
        angular_contact.SpindleBall(),
        angular_contact.FourPointBall(),
        self_aligning.SelfAligningBall(),
        self_aligning.BarrelRoller(),
        self_aligning.SphericalRoller(),
        cylindrical.CylindricalRoller(),
        cylindrical.CylindricalRollerDouble(),
        cylindrical.CylindricalRollerFull(),
        tapered.TaperedRoller(),
        tapered.TaperedRollerPair(),
        crossed_roller.CrossedRoller(),
        thrust_ball.ThrustBall(),
        thrust_ball.ThrustBallDouble(),
        thrust_ball.ThrustAngularBall(),
        thrust_ball.ThrustAngularBallDouble(),
        thrust_roller.ThrustCylindricalRoller(),
        thrust_roller.ThrustNeedle(),
        thrust_roller.ThrustSphericalRoller(),
        needle.NeedleCage(),
        needle.DrawnCup(),
        needle.MachinedNeedle(),
        needle.SeparableNeedle(),
        needle.AdjustableNeedle(),
        combined.CombinedNeedle(),
    )
}
