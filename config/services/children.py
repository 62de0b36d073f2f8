"""The long-running children of `serve`. They are recorded, so that strays can be cleared."""

import json
import os
import signal
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import Any

import psutil

STOP_TIMEOUT_S = 10


class Children:
    """Hold the data folder's serve lock while using this."""

    def __init__(self, folder: Path) -> None:
        self.record = folder / "children.json"
        self.running: dict[str, subprocess.Popen[bytes]] = {}

    def __enter__(self) -> "Children":
        self._clear_strays()
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        problem: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        for child in reversed(self.running.values()):
            child.terminate()
            try:
                child.wait(STOP_TIMEOUT_S)
            except subprocess.TimeoutExpired:
                os.killpg(child.pid, signal.SIGKILL)
                child.wait()
        self.record.unlink(missing_ok=True)

    def start(self, name: str, command: Sequence[str], **options: Any) -> None:
        self.running[name] = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, start_new_session=True, **options
        )
        # A process id is used again in time, so its start time is kept with it.
        born = {c.pid: psutil.Process(c.pid).create_time() for c in self.running.values()}
        self.record.write_text(json.dumps(born))

    def ended(self) -> str | None:
        """The name of a child that is no longer running."""
        return next((name for name, c in self.running.items() if c.poll() is not None), None)

    def _clear_strays(self) -> None:
        try:
            born = json.loads(self.record.read_text())
        except (FileNotFoundError, ValueError):
            return
        for pid, started in born.items():
            with suppress(psutil.Error, ProcessLookupError):
                stray = psutil.Process(int(pid))
                if abs(stray.create_time() - started) < 1:
                    family = [stray, *stray.children(recursive=True)]
                    os.killpg(stray.pid, signal.SIGKILL)
                    psutil.wait_procs(family, timeout=2)
