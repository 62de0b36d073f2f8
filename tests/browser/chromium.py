"""Find a Chromium for the browser tests, or install one where that is possible."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

NAMES = ("chromium", "chromium-browser", "google-chrome")
ARGUMENTS = ["--disable-background-networking", "--disable-component-update"]
INSTALL_TIMEOUT_S = 600
LEFT_OUT = "The browser tests were left out"


class NoBrowser(Exception):
    """Its text says why there is none."""


def find_or_install(playwrights_own: str) -> str:
    """The path of a browser. `playwrights_own` is where Playwright keeps the one it downloads."""
    if found := _find(playwrights_own):
        return found
    if os.geteuid() == 0 and shutil.which("apt-get") and _is_debian():
        commands = [["apt-get", "update"], ["apt-get", "install", "--yes", "chromium"]]
    else:
        commands = [[sys.executable, "-m", "playwright", "install", "chromium"]]
    for command in commands:
        _run(command)
    if found := _find(playwrights_own):
        return found
    raise NoBrowser(f"`{' '.join(commands[-1])}` left no browser behind")


def give_up(reason: object) -> None:
    """Skip the test, or fail it in CI, where the browser tests must run."""
    if os.environ.get("CI"):
        pytest.fail(f"CI must run the browser tests, but {reason}.", pytrace=False)
    pytest.skip(f"{LEFT_OUT}: {reason}. Put a Chromium on PATH to run them.")


def report_left_out(reporter) -> None:
    reasons = {str(report.longrepr[-1]) for report in reporter.stats.get("skipped", ())}
    for reason in sorted(reasons):
        if LEFT_OUT in reason:
            reporter.write_line(reason.removeprefix("Skipped: "), yellow=True, bold=True)


def _find(playwrights_own: str) -> str | None:
    return next(filter(None, map(shutil.which, (*NAMES, playwrights_own))), None)


def _is_debian() -> bool:
    """Not Ubuntu, whose package only points to a snap."""
    release = Path("/etc/os-release")
    return release.exists() and "ID=debian" in release.read_text().splitlines()


def _run(command: list[str]) -> None:
    try:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=INSTALL_TIMEOUT_S,
            env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"},
        )
    except (OSError, subprocess.TimeoutExpired) as problem:
        raise NoBrowser(f"no Chromium could be installed ({problem})") from None
    if done.returncode:
        last_words = " ".join((done.stderr or done.stdout).split())[-200:]
        raise NoBrowser(f"`{' '.join(command)}` failed ({last_words})")
