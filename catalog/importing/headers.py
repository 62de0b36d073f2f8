"""Which catalog column a header stands for."""

import re
from collections import Counter
from unicodedata import normalize

from catalog.importing.targets import TARGETS, factor, is_unit
from catalog.tabular import split_unit

# An export has these, but they only follow from other columns.
DERIVED = ("edition", "edition_note", "modified")
# Their case matters.
_SYMBOLS = {
    "d": "bore_mm",
    "D": "outer_diameter_mm",
    "e": "e",
    "m": "mass_kg",
    "r": "chamfer_mm",
    "Z": "element_count",
    "α": "contact_angle_deg",
    "T": "total_width_mm",
    "damin": "shaft_shoulder_min_mm",
    "damax": "shaft_shoulder_max_mm",
    "Damin": "housing_shoulder_min_mm",
    "Damax": "housing_shoulder_max_mm",
    "ramax": "fillet_max_mm",
}
_NAMES = {
    "manufacturer": "maker; brand; make; Hersteller; Marke",
    "designation": "bearing; bearing number; bearing no; bearing designation; model; "
    "Bezeichnung; Kurzzeichen",
    "family": "type; bearing type; category; Bauart; Lagerart",
    "bore_mm": "bore diameter; inner diameter; inside diameter; Bohrung; Innendurchmesser",
    "outer_diameter_mm": "OD; outer diameter; Außendurchmesser",
    "width_mm": "B; W; Breite",
    "inner_raceway_mm": "Fw",
    "outer_raceway_mm": "Ew",
    "chamfer_mm": "r min; rs min; r1,2 min",
    "dynamic_rating_N": "C; C dyn; dynamic; dynamic rating; dynamic load; dynamic load rating; "
    "basic dynamic load rating; dynamische Tragzahl",
    "static_rating_N": "C0; Co; C stat; static; static rating; static load; static load rating; "
    "basic static load rating; statische Tragzahl",
    "dynamic_radial_N": "Cr",
    "static_radial_N": "C0r; Cor",
    "dynamic_axial_N": "Ca",
    "static_axial_N": "C0a; Coa",
    "fatigue_limit_N": "Pu; Cu; Cur; Cua; fatigue limit; Ermüdungsgrenzbelastung",
    "speed_limit_rpm": "nG; speed limit; max speed; Grenzdrehzahl",
    "speed_reference_rpm": "reference speed; nB; Bezugsdrehzahl",
    "speed_grease_rpm": "grease speed; speed grease; limiting speed grease",
    "speed_oil_rpm": "oil speed; speed oil; limiting speed oil",
    "mass_kg": "weight; Gewicht; Masse",
    "seal": "seals; closure",
    "total_width_mm": "total width",
}
# Taken only if no other column has that meaning.
_SECOND_CHOICES = {"partnumber": "designation", "partno": "designation", "h": "width_mm"}
_SECOND_CHOICES |= {"height": "width_mm"}
_LAST_WORD = re.compile(r"(.+?)[\s,_/]+([^\s,_]+)")


def folded(text: str) -> str:
    """
    >>> folded("C₀ r"), folded("Bearing No.")
    ('c0r', 'bearingno')
    """
    return re.sub(r"[\W_]", "", normalize("NFKC", text)).casefold()


def _by_words() -> dict[str, str]:
    labels = Counter(folded(target.label) for target in TARGETS.values())
    words = {folded(t.label): name for name, t in TARGETS.items() if labels[folded(t.label)] == 1}
    words |= {folded(name): name for name in TARGETS}
    words |= {folded(w): name for name, names in _NAMES.items() for w in names.split(";")}
    # In a maker's sheet these mean something else than in an export.
    others = ("id", "e", "source", "status", *_SECOND_CHOICES)
    return {word: name for word, name in words.items() if word not in others}


_WORDS = _by_words()


def name_and_unit(header: str) -> tuple[str, str]:
    """
    >>> name_and_unit("C0 (kN)"), name_and_unit("d, mm"), name_and_unit("Bore d")
    (('C0', 'kN'), ('d', 'mm'), ('Bore d', ''))
    """
    name, unit = split_unit(header)
    if unit and not is_unit(unit) and _named(unit) and _named(name):  # “Bore (d)”
        return name, ""
    found = None if unit or _named(header) else _LAST_WORD.fullmatch(header)
    if found and is_unit(found[2]) and found[2] not in ("d", "D", "C"):
        return found[1], found[2]
    return name, unit


def _named(name: str) -> str | None:
    if name in TARGETS:
        return name
    return _SYMBOLS.get(re.sub(r"[\s._Øø⌀]", "", name)) or _WORDS.get(folded(name))


def target_of(header: str) -> str | None:
    name, unit = name_and_unit(header)
    if folded(name) == "c" and factor(unit, "mm"):
        return "outer_width_mm"
    if target := _named(name):
        return target
    # Words and a symbol, as in “Outside diameter D”.
    words, _, symbol = name.rpartition(" ")
    symbol = symbol.strip("()")
    by_words, by_symbol = _named(words), _named(symbol)
    if by_words and by_symbol and TARGETS[by_words].unit == TARGETS[by_symbol].unit != "":
        return by_symbol if len(symbol) <= 3 else None
    return None


def second_choice(header: str, taken: set[str]) -> str | None:
    name = folded(name_and_unit(header)[0])
    if name == "id" and "outer_diameter_mm" in taken:  # ID beside OD
        return "bore_mm"
    target = _SECOND_CHOICES.get(name)
    return None if target == "width_mm" and "total_width_mm" in taken else target


def is_known(header: str) -> bool:
    return target_of(header) is not None
