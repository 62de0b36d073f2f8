"""Friction and heat of one bearing: the sections `friction` and `thermal`, and their working."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from calculations.engine import friction, heat
from calculations.engine.arrays import NAN, Array, item
from calculations.engine.conditions import Duty
from calculations.engine.hottest import hottest_step
from calculations.engine.results import Rating
from calculations.presenter.assumptions import Entry
from calculations.presenter.checks import figure
from calculations.presenter.formulas import Sheet
from calculations.presenter.topic import Topic
from calculations.presenter.units import METRIC, Units

DIN_732 = "heat balance after DIN 732"
# The balance is no finer than this, so a smaller excess is not remarked on.
NOTABLE_RISE_K = 5.0
_SEALS = (
    "The seals are not included. By FAG, two contact seals make the moment about 8 times as great "
    "in a small bearing, and 3 times in one of 80 mm bore."
)


def present_heat(rating: Rating, asked: Mapping[str, Any], units: Units) -> Topic:
    if not rating.parts or not rating.carries_load[0] or not rating.conditions.loaded.moves.any():
        return Topic({"friction": None, "thermal": None})
    with np.errstate(all="ignore"):
        return _Heat(rating, asked, units).topic()


class _Heat:
    def __init__(self, rating: Rating, asked: Mapping[str, Any], units: Units) -> None:
        self.rating, self.asked, self.units = rating, asked.get("cooling", {}), units
        self.bearings, self.conditions = rating.bearings, rating.conditions
        self.duty, self.sheet = rating.conditions.loaded, Sheet(units)
        # The formulas for friction are numerical ones, which hold in metric units alone.
        self.friction_sheet = Sheet(METRIC)
        self.has_viscosity = self.conditions.lubrication.has_viscosity
        parts = [totals.part for totals in rating.parts]
        self.balance = heat.balance_of(self.bearings, parts, self.conditions)

    def topic(self) -> Topic:
        sections = {"friction": self._friction(), "thermal": self._thermal()}
        working = self.friction_sheet.lines + self.sheet.lines
        return Topic(sections, list(self._assumptions(sections["thermal"])), working)

    def _friction(self) -> dict[str, Any]:
        """Of the step that loses most power."""
        duty, balance = self.duty, self.balance
        viscous_Nmm = load_Nmm = np.full((len(duty), 1), NAN)
        if balance and self.has_viscosity:
            viscous_Nmm = balance.viscous_moment_Nmm(duty, duty.temperature_C)
            load_Nmm = balance.load_moment_Nmm(duty)
        moment_Nmm, method = viscous_Nmm + load_Nmm, "palmgren"
        coefficient = friction.Coefficient.of(self.bearings)
        if np.isnan(moment_Nmm[duty.moves]).any():
            viscous_Nmm = load_Nmm = np.full((len(duty), 1), NAN)
            is_covered = coefficient and not self._loads_ribs()
            moment_Nmm = coefficient.moment_Nmm(duty) if coefficient and is_covered else load_Nmm
            method = "coefficient"
        power_W = np.where(duty.moves, friction.power_loss_W(moment_Nmm, duty.speed_rpm), 0)
        step = int(np.where(duty.moves, power_W, -1).argmax())
        is_known = figure(power_W, step) is not None
        if is_known:
            self._friction_working(duty[step : step + 1], method, coefficient)
        return {
            "method": method if is_known else None,
            "step": step,
            "moment_Nm": figure(moment_Nmm / 1000, step),
            "viscous_moment_Nm": figure(viscous_Nmm / 1000, step),
            "load_moment_Nm": figure(load_Nmm / 1000, step),
            "power_loss_W": figure(power_W, step),
            "mean_power_loss_W": figure((power_W * duty.time_share).sum()),
            "message": self._friction_message(method if is_known else ""),
        }

    def _loads_ribs(self) -> bool:
        line = friction.factor_line(self.bearings.row(0))
        is_cylindrical = self.bearings.family.startswith("cylindrical")
        is_radial = line["rule"] == "radial" if line else is_cylindrical
        return is_radial and bool(self.duty.thrust_N[self.duty.moves].any())

    def _friction_message(self, method: str) -> str:
        if not method:
            if self._loads_ribs():
                return "The friction of axial load on the ribs is not known."
            return "There are no friction factors for this bearing."
        message = "An estimate for a full film; starting takes more."
        if method == "coefficient":
            message = "A rough estimate, which holds near P/C = 0.1 and at medium speed."
            if self.balance and not self.has_viscosity and figure(self.balance.drag_factor):
                message += " Give the viscosity for a better one."
        return f"{message} {_SEALS}" if heat.has_lips(self.bearings)[0] else message

    def _friction_working(
        self, step: Duty, method: str, coefficient: friction.Coefficient | None
    ) -> None:
        sheet, balance = self.friction_sheet, self.balance
        sheet.let("n", step.speed_rpm.item(), "rpm")
        if method == "palmgren" and balance:
            self._palmgren_working(balance, step)
        elif coefficient:
            sheet.let("μ", coefficient.mu)
            sheet.let("F", np.hypot(step.radial_N, step.axial_N).item(), "N")
            sheet.let("d", coefficient.diameter_mm, "mm")
            moment_Nmm, source = coefficient.moment_Nmm(step).item(), coefficient.source
            formula = "[μ] · [F] · [d] / 2"
            sheet.add("Friction moment", "M", formula, moment_Nmm, "N·mm", source, estimated=True)
        power_W = friction.power_loss_W(sheet.terms["M"][0], step.speed_rpm).item()
        sheet.add("Power loss", "N", "[M] · [n] / 9549", power_W, "W", estimated=True)

    def _palmgren_working(self, balance: heat.HeatBalance, step: Duty) -> None:
        sheet, factors = self.friction_sheet, balance.factors
        source = (friction.factor_line(self.bearings.row(0)) or {})["source"]
        viscosity_mm2s = balance.viscosity_mm2s(step, step.temperature_C).item()
        sheet.let("f_{0}", balance.f0.item())
        sheet.let("ν", viscosity_mm2s, "mm²/s")
        sheet.let("d_{m}", factors.mean_mm.item(), "mm")
        sheet.let("f_{1}", factors.load_factor(balance.static_share(step)).item())
        sheet.let("P_{1}", factors.deciding_load_N(step.radial_N, step.thrust_N).item(), "N")
        is_slow = friction.drag(viscosity_mm2s, step.speed_rpm).item() == friction.LEAST_DRAG
        drag = "160" if is_slow else "([ν] · [n])^{2/3}"
        viscous_Nmm = balance.viscous_moment_Nmm(step, step.temperature_C).item()
        load_Nmm = balance.load_moment_Nmm(step).item()
        method = f"Palmgren, with factors by {source}"
        lines = (
            ("Viscous friction", "M_{0}", f"10^{{-7}} · [f_{{0}}] · {drag} · [d_{{m}}]^{{3}}"),
            ("Load friction", "M_{1}", "[f_{1}] · [P_{1}] · [d_{m}]"),
            ("Friction moment", "M", "[M_{0}] + [M_{1}]"),
        )
        methods = (f"{method}; in N·mm from mm²/s, rpm and mm", method, "")
        moments_Nmm = (viscous_Nmm, load_Nmm, viscous_Nmm + load_Nmm)
        for line, moment_Nmm, named in zip(lines, moments_Nmm, methods, strict=True):
            sheet.add(*line, moment_Nmm, "N·mm", named, estimated=True)

    def _thermal(self) -> dict[str, Any]:
        balance = self.balance
        names = ("permissible_speed_rpm", "permitted_temperature_C", "running_temperature_C")
        section = dict.fromkeys((*names, "running_viscosity_mm2s", "oil_flow_l_min", "step"))
        if not balance or figure(balance.tightest[1]) is None:
            return section | {"message": self._why_no_balance()}
        permitted_C, speed_rpm = balance.permitted_C(balance.step), balance.permissible_speed_rpm()
        temperature_C, viscosity_mm2s, message = self._running(balance)
        self._thermal_working(balance, permitted_C, speed_rpm.item(), temperature_C)
        return {
            "permissible_speed_rpm": figure(speed_rpm),
            "permitted_temperature_C": figure(permitted_C),
            "running_temperature_C": figure(temperature_C),
            "running_viscosity_mm2s": figure(viscosity_mm2s),
            "oil_flow_l_min": figure(balance.oil_flow_l_min()),
            "step": item(balance.tightest[0], 0),
            "message": message,
        }

    def _running(self, balance: heat.HeatBalance) -> tuple[float, float, str]:
        """Temperature and viscosity of the hottest step, and what to say of them."""
        if not self.has_viscosity:
            return NAN, NAN, "Give the viscosity to get the running temperature."
        duty, show = self.duty, self.units.show
        step, hottest_C = hottest_step(balance, duty, np.broadcast_to(0.0, (len(duty), 1)))
        if hottest_C == np.inf:
            limit = show(heat.HOTTEST_C, "°C")
            return NAN, NAN, f"The heat balance does not converge below {limit}: it overheats."
        if hottest_C == -np.inf:
            return NAN, NAN, (
                "The heat balance does not converge: this oil flow would warm by less than is "
                "given, so the bearing runs near the temperature of the oil."
            )  # fmt: skip
        viscosity_mm2s = balance.viscosity_mm2s(duty[step : step + 1], np.asarray(hottest_C))
        worst, worst_C = step, hottest_C
        if np.ptp(duty.temperature_C):
            worst, worst_C = hottest_step(balance, duty, duty.temperature_C)
        message = "An estimate: the real housing may carry off much more or less."
        if worst_C - item(duty.temperature_C, worst) > NOTABLE_RISE_K:
            message += (
                f" It gives {show(worst_C, '°C')} where the life is rated at "
                f"{show(item(duty.temperature_C, worst), '°C')}; rate it again at that temperature."
            )
        return hottest_C, viscosity_mm2s.item(), message

    def _why_no_balance(self) -> str:
        if self.conditions.set:
            return "The heat balance is for single bearings."
        if heat.has_lips(self.bearings)[0]:
            return "The heat balance does not hold with contact seals; the speed limit covers them."
        if self._loads_ribs():
            return "There is no heat balance without the friction on the ribs."
        return "There is no heat balance for this bearing: its friction or heat flow is not known."

    def _thermal_working(
        self, balance: heat.HeatBalance, permitted_C: Array, speed_rpm: float, running_C: float
    ) -> None:
        sheet, cooling = self.sheet, self.conditions.cooling
        if cooling.heat_transfer_W_m2K is not None:
            source = "your heat transfer, through the seats"
        elif figure(self.bearings["speed_reference_rpm"]):
            source = "the friction at the catalog's reference speed, over 50 K"
        else:
            source = "ISO 15312's heat flow through the seats, over 50 K"
        removal_W_K = balance.removal_W_K.item()
        sheet.add("Heat removal", "k", "", removal_W_K, "W/K", source, estimated=True)
        sheet.let("ΔT", permitted_C.item() - cooling.ambient_C, "K")
        sheet.let("Q_{ext}", cooling.external_heat_W, "W")
        sheet.let("V", cooling.oil_flow_l_min, "l/min")
        sheet.let("ΔT_{oil}", cooling.oil_temperature_rise_K, "K")
        formula = "[k] · [ΔT]" + " + 28.6 · [V] · [ΔT_{oil}]" * bool(cooling.oil_flow_l_min)
        formula += " − [Q_{ext}]" * bool(cooling.external_heat_W)
        removed_W = balance.removed_W(permitted_C).item()
        title = f"Heat removed at {self.units.show(permitted_C.item(), '°C')}"
        sheet.add(title, "Q", formula, removed_W, "W", DIN_732, estimated=True)
        method = "the speed at which the power loss equals Q"
        sheet.add("Thermal speed", "n_{θ}", "", speed_rpm, "rpm", method, estimated=True)
        method = "where power loss and removal meet, with the viscosity at that temperature"
        sheet.add("Running temperature", "T", "", running_C, "°C", method, estimated=True)

    def _assumptions(self, thermal: Mapping[str, Any]) -> Iterator[Entry]:
        if thermal["step"] is None or self.balance is None:
            return
        cooling, show = self.conditions.cooling, self.units.show
        defaults = {
            "ambient_C": f"surroundings at {show(cooling.ambient_C, '°C')}",
            "permitted_temperature_C": show(thermal["permitted_temperature_C"], "°C")
            + " permitted",
            "heat_transfer_W_m2K": "an ordinary housing",
            "external_heat_W": "no heat from outside",
            "oil_temperature_rise_K": f"cooling oil warms by {cooling.oil_temperature_rise_K:g} K",
        }
        if taken := [words for name, words in defaults.items() if name not in self.asked]:
            yield "default", "cooling", f"For the heat balance: {', '.join(taken)}."
        lubrication = self.conditions.lubrication
        if not self.has_viscosity:
            shown = f"{show(self.balance.reference_mm2s, 'mm²/s')} at {show(70, '°C')}"
            message = f"The thermal speed is for the reference lubricant: {shown}."
            yield "default", "reference_lubricant", message
            return
        fill = "an oil bath" if lubrication.kind == "oil" else "grease that has been run in"
        yield "default", "friction_lubricant", f"Friction is that of {fill}, on a level shaft."
        if lubrication.viscosity_40_mm2s is None:
            message = "The heat balance keeps the given viscosity at every temperature."
            yield "estimate", "fixed_viscosity", message
