"""What a rating says of the file that its duty came from."""

from collections.abc import Mapping
from typing import Any

from calculations.models import DutyFile


def file_of(asked: Mapping[str, Any]) -> DutyFile | None:
    """`asked` has been validated, so the file is the user's own."""
    return DutyFile.objects.get(id=asked["duty_file"]) if "duty_file" in asked else None
