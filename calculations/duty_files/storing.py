from typing import Any

from django.db import transaction

from calculations.duty_files.reading import Reading
from calculations.models import DutyFile


@transaction.atomic
def store(owner: Any, name: str, reading: Reading) -> DutyFile:
    stored = DutyFile.objects.create(
        owner=owner,
        name="".join(filter(str.isprintable, name))[:200] or "Duty",
        rows=reading.rows,
        columns=reading.columns,
        preview=reading.preview,
        notes=reading.notes,
    )
    stored.save_steps(reading.steps)
    return stored
