"""Figures that are kept as JSON."""

import json


class FiguresDecoder(json.JSONDecoder):
    """PostgreSQL spells 1e30 out in full, and neither NumPy nor orjson takes such an integer.

    >>> json.loads("[50, 1000000000000000000000000000000]", cls=FiguresDecoder)
    [50, 1e+30]
    """

    def __init__(self) -> None:
        super().__init__(parse_int=lambda text: int(text) if len(text) < 17 else float(text))
