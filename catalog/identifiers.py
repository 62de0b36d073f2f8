"""Keys and ids that follow from maker and designation alone."""

import re

_MARK = re.compile("[^0-9A-Za-z]")
_ESCAPES = {"-": "_h", "/": "_s", "+": "_p"}


def lookup_key(text: str) -> str:
    """The form in which names are compared: case and spaces do not matter.

    >>> lookup_key(" tla 2020 z")
    'TLA2020Z'
    """
    return "".join(text.split()).upper()


def part_id(manufacturer: str, designation: str) -> str:
    """The same in every installation, and safe in a URL.

    Each punctuation mark has its own spelling, so two designations never share an id.

    >>> part_id("FAG", "6205.2RSR"), part_id("IKO", "RNA 49/22"), part_id("IKO", "RNA 4922")
    ('fag-6205-2rsr', 'iko-rna49_s22', 'iko-rna4922')
    """
    return f"{_spell(manufacturer, dot='_d')}-{_spell(designation, dot='-')}"


def _spell(name: str, dot: str) -> str:
    escapes = _ESCAPES | {".": dot}
    key = lookup_key(name)
    return _MARK.sub(lambda mark: escapes.get(mark[0], f"_u{ord(mark[0]):x}_"), key).lower()
