"""Requests of each kind that can be saved."""

DUTY = [{"radial_N": 2000, "speed_rpm": 3000}]
SEAT = {"shaft_min_mm": 25, "shaft_max_mm": 25}
RATING = {"bearing": {"id": "fag-6205"}, "duty": DUTY, "lubrication": {"lubricant": "L71V"}}
TAPERED = {"manufacturer": "FAG", "designation": "30206A"}
REQUESTS = {
    "rating": RATING,
    "selection": {"duty": DUTY, "space": SEAT, "limit": 3, "filters": {"manufacturers": ["FAG"]}},
    "pair": {
        "bearing_a": TAPERED,
        "bearing_b": TAPERED,
        "duty": [{"radial_a_N": 6400, "radial_b_N": 3200, "axial_N": 1000, "speed_rpm": 900}],
    },
    "fit": RATING | {"shaft_class": "k5"},
    "shaft": {
        "speed_rpm": 3000,
        "limit": 2,
        "supports": [
            {"position_mm": 0, "locating": True, "space": SEAT},
            {"position_mm": 150, "bearing": {"manufacturer": "NTN", "designation": "NA5905"}},
        ],
        "loads": [
            {"kind": "spur_gear", "position_mm": 80, "pitch_diameter_mm": 100, "power_kW": 8}
        ],
    },
}
