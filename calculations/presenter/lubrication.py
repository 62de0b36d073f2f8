"""What to lubricate one bearing with, and how often: the sections `lubricant` and `grease`."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from calculations.engine import contamination, grease, heat, lubricant_choice
from calculations.engine.arrays import NAN, item
from calculations.engine.bearings import inside_diameter_mm, outside_diameter_mm
from calculations.engine.conditions import highest
from calculations.engine.families import FAMILIES
from calculations.engine.operating_limits import listed_speed_limit_rpm
from calculations.engine.results import Rating
from calculations.presenter.checks import figure
from calculations.presenter.formulas import Sheet
from calculations.presenter.topic import Topic
from calculations.presenter.units import METRIC, Units

MOST_GREASES = 4
_OIL_METHODS = {
    "bath": "an oil bath, up to the middle of the lowest rolling element",
    "circulation": "filtered, circulating oil",
    "jet": "an oil jet or oil-air",
}
_FILLS = (
    (50_000, "Fill bearing and housing."),
    (500_000, "Coat all working surfaces, and leave room beside the bearing for spare grease."),
    (np.inf, "Fill 20 to 30 % of the free space, and run it in."),
)


def present_lubrication(rating: Rating, asked: Mapping[str, Any], units: Units) -> Topic:
    if not rating.parts or not rating.carries_load[0] or not rating.conditions.loaded.moves.any():
        return Topic({"lubricant": None, "grease": None})
    with np.errstate(all="ignore"):
        return _Lubrication(rating).topic(asked.get("lubrication", {}))


class _Lubrication:
    def __init__(self, rating: Rating) -> None:
        # The formulas are numerical ones, which hold in metric units alone.
        self.rating, self.sheet = rating, Sheet(METRIC)
        self.bearing, self.row = rating.bearings, rating.bearings.row(0)
        self.conditions, self.duty = rating.conditions, rating.conditions.loaded
        self.lubrication = rating.conditions.lubrication
        self.parts = [totals.part for totals in rating.parts]
        self.pitch_mm = self.parts[0].pitch_mm.item()
        self.speed_mm_rpm = self.pitch_mm * self.duty.max_speed_rpm.item()
        self.is_solid = self.row.get("factory_lubricant") == "solid"
        self.is_for_life = self.is_solid or bool(grease.is_greased_for_life(self.bearing)[0])

    def topic(self, asked: Mapping[str, Any]) -> Topic:
        is_greased = self.lubrication.kind == "grease" or self.is_for_life
        topic = Topic(
            {"lubricant": self._choice(), "grease": self._grease() if is_greased else None}
        )
        topic.working = self.sheet.lines
        if topic.sections["lubricant"]["iso_vg"] and "target_kappa" not in asked:
            message = "The recommended grade aims at κ = 3; FAG advises 3 to 4."
            topic.assumptions.append(("default", "target_kappa", message))
        if is_greased and topic.sections["grease"]["interval_h"]:
            defaults = {
                "vertical_shaft": "a level shaft",
                "dust": "no dust or moisture",
                "vibration": "no shock or vibration",
            }
            taken = ["lithium grease", *(v for name, v in defaults.items() if name not in asked)]
            message = f"For the relubrication interval: {', '.join(taken)}."
            topic.assumptions.append(("default", "relubrication", message))
        return topic

    def _choice(self) -> dict[str, Any]:
        kind, message = self._kind()
        target = self.lubrication.target_kappa
        section = {"kind": kind, "message": message, "target_kappa": target}
        section |= {"iso_vg": None, "least_iso_vg": None, "greases": [], "grade_message": ""}
        if self.is_for_life or np.isnan(self.pitch_mm):
            return section | {"oil_cleanliness": None}
        film = lubricant_choice.Film(self.duty, self.pitch_mm)
        least_mm2s = getattr(FAMILIES[self.bearing.family], "least_viscosity_mm2s", {})
        makers_least_mm2s = least_mm2s.get(self.row.get("manufacturer"), 0.0)
        grade, least_grade = (film.grade_for(kappa, makers_least_mm2s) for kappa in (target, 1))
        ratio = highest(grease.load_ratio(self.parts, self.duty), self.duty.moves).item()
        is_heavy = ratio > lubricant_choice.HEAVY_LOAD_RATIO
        matches = lubricant_choice.matching_greases(
            self.conditions.greases, film, self.duty, target, is_heavy
        )
        remarks = {
            "No grade up to ISO VG 1500 reaches the target at this speed and temperature.": (
                grade is None
            ),
            "Take a lubricant with proven EP additives, as the load is above P/C = 0.1.": is_heavy,
            "The film stays too thin, so EP additives are needed.": not (least_grade or is_heavy),
        }
        return section | {
            "iso_vg": grade,
            "least_iso_vg": least_grade,
            "grade_message": " ".join(words for words, holds in remarks.items() if holds),
            "greases": [
                _grease_match(match) for match in matches[:MOST_GREASES] if kind == "grease"
            ],
            "oil_cleanliness": self._cleanliness()
            if "oil" in (kind, self.lubrication.kind)
            else None,
        }

    def _kind(self) -> tuple[str, str]:
        if self.is_for_life:
            filling = "a solid lubricant" if self.is_solid else "grease"
            return "grease", f"It is filled with {filling} at the works, for life."
        speed_rpm, bore_mm = self.duty.max_speed_rpm, inside_diameter_mm(self.bearing)
        balance = heat.balance_of(self.bearing, self.parts, self.conditions)
        needs_cooling = bool(balance and balance.needs_cooling()[0])
        reasons = {
            "the speed is over the limit with grease": (
                speed_rpm > listed_speed_limit_rpm(self.bearing, "grease")
            ),
            "the speed is beyond any relubrication interval": ~np.isnan(bore_mm)
            & np.isnan(grease.basic_interval_h(1, speed_rpm, bore_mm)),
            "heat has to be carried off": np.asarray(needs_cooling),
            "FAG lubricates this type with oil as a rule": np.asarray(
                self.bearing.family == "thrust_spherical_roller"
            ),
        }
        reason = next((words for words, holds in reasons.items() if holds.any()), None)
        if reason is None and figure(self.rating.speed.limit_rpm) is None:
            return "grease", "Grease is the usual choice; there is no speed limit to check it by."
        if reason is None:
            return "grease", "Grease will do. Take oil if the machine has it anyway."
        method = lubricant_choice.oil_method(self.speed_mm_rpm)
        if needs_cooling and method == "bath":
            method = "circulation"
        how = f" Take {_OIL_METHODS[method]}." if method else ""
        return "oil", f"Oil, because {reason}.{how}"

    def _cleanliness(self) -> dict[str, Any] | None:
        section_mm = (outside_diameter_mm(self.bearing) - inside_diameter_mm(self.bearing)) / 2
        levels = contamination.fag_levels(bool(item(self.parts[0].is_ball, 0)), section_mm.item())
        normal = next((level for level in levels if level["V"] == "1"), None)
        if normal is None:
            return None
        needed = f"-/{normal['iso4406_code_5um']}/{normal['iso4406_code_15um']}"
        message = (
            f"For normal cleanliness FAG asks for ISO 4406 {needed}, as from a filter of "
            f"β{normal['filter_size_um']} ≥ {normal['filter_beta_min']}."
        )
        code = self.lubrication.iso_4406
        factor = contamination.fag_factor(code, levels) if code else None
        if code:
            message += (
                f" Your oil has FAG's factor V = {factor:g}; 1 is normal, 3 heavily soiled."
                if factor
                else " Your oil is dirtier than FAG's table."
            )
        return {"needed_iso_4406": needed, "fag_factor": factor, "message": message}

    def _grease(self) -> dict[str, Any]:
        names = ("interval_h", "quantity_g", "groove_quantity_g", "life_h")
        section: dict[str, Any] = dict.fromkeys(names)
        if self.is_for_life:
            lives_h = [c.value for c in self.rating.checks if c.code == "grease_life"]
            life_h = figure(lives_h[0]) if lives_h else None
            rule = grease.sealed_rule(self.bearing.family)
            if life_h is None or rule is None:
                return section | {
                    "message": "The life of this filling is not known. Ask the maker."
                }
            method = f"{rule['source']}'s formula, which states no reliability"
            self.sheet.add("Grease life", "t", "", life_h, "h", method, estimated=True)
            return section | {"life_h": life_h, "message": f"An estimate by {method}."}
        face_mm2 = (outside_diameter_mm(self.bearing) * self.bearing["width_mm"]).item()
        has_groove = "lube_groove_width_mm" in self.row
        interval_h, message = self._interval()
        self.sheet.let("D", outside_diameter_mm(self.bearing).item(), "mm")
        self.sheet.let("B", self.bearing["width_mm"].item(), "mm")
        quantity_g, method = grease.SIDE_FEED_G_MM2 * face_mm2, "SKF; in g from mm"
        formula = "0.005 · [D] · [B]"
        self.sheet.add("Grease to add", "G", formula, quantity_g, "g", method, estimated=True)
        fill = next((words for up_to, words in _FILLS if self.speed_mm_rpm <= up_to), "")
        return section | {
            "interval_h": figure(interval_h),
            "quantity_g": figure(quantity_g),
            "groove_quantity_g": figure(grease.GROOVE_FEED_G_MM2 * face_mm2 if has_groove else NAN),
            "message": f"{message} {fill}".strip(),
        }

    def _interval(self) -> tuple[float, str]:
        k, bore_mm = grease.type_factor(self.row), inside_diameter_mm(self.bearing).item()
        if np.isnan(k * bore_mm):
            return NAN, "There is no formula for the interval of this bearing. Ask the maker."
        duty, sheet = self.duty, self.sheet
        intervals_h = grease.step_intervals_h(self.bearing, self.parts, self.conditions)
        used = grease.used_per_h(duty, intervals_h).item()
        if np.isnan(used):
            return NAN, "Speed or load is beyond the formula for the interval. Ask the maker."
        place = int(np.where(duty.moves, duty.time_share / intervals_h, 0).argmax())
        step = duty[place : place + 1]
        sheet.let("k", k)
        sheet.let("n", step.speed_rpm.item(), "rpm")
        sheet.let("d", bore_mm, "mm")
        basic_h = grease.basic_interval_h(k, step.speed_rpm, bore_mm).item()
        method = "classical formula; in h from rpm and mm"
        formula = "[k] · (14 · 10^{6} / ([n] · [d]^{1/2}) − 4 · [d])"
        sheet.add("Basic interval", "t_{0}", formula, basic_h, "h", method, estimated=True)
        sheet.let("f_{T}", grease.temperature_factor(step.temperature_C).item())
        sheet.let("f_{P}", grease.load_factor(grease.load_ratio(self.parts, step)).item())
        sheet.let("f_{S}", grease.service_factor(self.conditions, bore_mm).item())
        base = "30,000 h" if basic_h > grease.LONGEST_INTERVAL_H else "[t_{0}]"
        formula = f"{base} · [f_{{T}}] · [f_{{P}}] · [f_{{S}}]"
        title = "Relubrication interval" + f", step {place + 1}" * (len(duty) > 1)
        method = "factors for temperature, load and service"
        sheet.add(title, "t_{f}", formula, item(intervals_h, place), "h", method, estimated=True)
        interval_h = min(1 / used, grease.LONGEST_INTERVAL_H)
        if len(duty) > 1:
            formula, title = "1 / Σ(q / t_{f})", "Interval of the duty"
            sheet.add(title, "t", formula, interval_h, "h", "30,000 h at most", estimated=True)
        return interval_h, "The interval is an estimate by a common formula, not the maker's chart."


def _grease_match(match: lubricant_choice.GreaseMatch) -> dict[str, Any]:
    row = match.grease
    return {
        "id": row["id"],
        "manufacturer": row["manufacturer"],
        "designation": row["designation"],
        "viscosity_40_mm2s": row["base_oil_viscosity_40C_mm2_s"],
        "ep_additives": bool(row.get("ep_additives")),
        "use": row.get("use", ""),
        "kappa": figure(match.kappa),
    }
