"""Keeps an uploaded sheet between its dry run and its confirmation."""

import time
from contextlib import suppress
from pathlib import Path
from uuid import UUID, uuid4

from django.conf import settings

_KEPT_S = 24 * 3600


def path_of(user_id: object, token: UUID) -> Path:
    return Path(settings.DATA_DIR) / "imports" / f"{user_id}-{token}"


def keep(user_id: object, content: bytes) -> UUID:
    token = uuid4()
    path = path_of(user_id, token)
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    for other in path.parent.iterdir():
        with suppress(FileNotFoundError):
            if other.stat().st_mtime < time.time() - _KEPT_S:
                other.unlink()
    path.write_bytes(content)
    return token
