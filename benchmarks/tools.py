"""What the benchmarks share: a real server, a clock and a duty."""

import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
MANAGE = [sys.executable, str(ROOT / "manage.py")]


class Client:
    def __init__(self, port: int, environment: dict[str, str]) -> None:
        self.port, self.environment = port, environment
        self.headers = {"Content-Type": "application/json"}

    def log_in(self) -> None:
        said = subprocess.check_output([*MANAGE, "token", "timer"], env=self.environment, text=True)
        self.headers["Authorization"] = f"Token {said.split()[-1]}"

    def request(self, path: str, body: Mapping[str, Any] | None = None) -> Callable[[], bytes]:
        """A call that sends this request, on a new connection, and reads the whole answer."""
        encoded = None if body is None else json.dumps(body).encode()

        def send() -> bytes:
            connection = HTTPConnection("127.0.0.1", self.port)
            connection.request("GET" if body is None else "POST", path, encoded, self.headers)
            response = connection.getresponse()
            answer = response.read()
            connection.close()
            if response.status >= 300:
                raise RuntimeError(f"{path} answered {response.status}: {answer[:300]!r}")
            return answer

        return send


@contextmanager
def server(*options: str) -> Iterator[Client]:
    """`serve` on a data folder of its own."""
    with tempfile.TemporaryDirectory(prefix="bearingbench-benchmark-", dir="/tmp") as folder:
        environment = os.environ | {
            "BEARINGBENCH_DATA_DIR": folder,
            "BEARINGBENCH_REQUESTS_PER_MINUTE": "0",
            "DATABASE_URL": "",
            "REDIS_URL": "",
        }
        command = [*MANAGE, "serve", "--port", "0", *options]
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as serve:
            try:
                ports = (re.search(r"http://.*:(\d+)/", line) for line in serve.stdout or ())
                yield Client(int(next(filter(None, ports))[1]), environment)
            finally:
                serve.terminate()


def medians_ms(calls: Mapping[str, Callable[[], object]], rounds: int = 31) -> dict[str, float]:
    """The calls take turns, so that a busy moment hits all of them alike."""
    times: dict[str, list[float]] = {name: [] for name in calls}
    for _ in range(rounds):
        for name, call in calls.items():
            start = time.perf_counter()
            call()
            times[name].append(1000 * (time.perf_counter() - start))
    return {name: statistics.median(values) for name, values in times.items()}


def mixed_duty(count: int, axial_share: float) -> list[dict[str, float]]:
    """Steps that all differ in load, speed and temperature; the same in every run."""
    draw = random.Random(281).uniform
    loads_N = [draw(500, 4000) for _ in range(count)]
    return [
        {
            "radial_N": load_N,
            "axial_N": load_N * draw(0, axial_share),
            "speed_rpm": draw(300, 3000),
            "time_share": draw(0.1, 1),
            "temperature_C": draw(40, 90),
        }
        for load_N in loads_N
    ]
