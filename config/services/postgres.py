"""A private PostgreSQL in the data folder: no TCP port, and a password that nobody else can read.

Every command that needs it shares one server. The first starts it and the last one ends it, so
`token` works beside `serve`, and a server left by a killed `serve` is simply taken over.
"""

import fcntl
import os
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import psycopg

from config.services import StartError, data_folder
from config.services.postgres_programs import MAJOR_VERSION, Programs

NAME = "bearingbench"  # of the role and of the database
START_TIMEOUT_S = 120


@contextmanager
def private_postgres(folder: Path) -> Iterator[str]:
    """Yields the database's URL."""
    cluster = _Cluster(folder)
    with (
        data_folder.lock_file(folder, "postgres.control") as control,
        data_folder.lock_file(folder, "postgres.users") as users,
    ):
        try:
            fcntl.flock(control, fcntl.LOCK_EX)
            fcntl.flock(users, fcntl.LOCK_SH)
            url = cluster.ensure_running()
            fcntl.flock(control, fcntl.LOCK_UN)
            yield url
        finally:
            fcntl.flock(control, fcntl.LOCK_EX)
            if data_folder.try_lock(users):
                cluster.stop()


class _Cluster:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.home = folder / "postgres"
        self.data = self.home / "data"
        self.log = folder / "postgres.log"
        self.child: subprocess.Popen[bytes] | None = None

    def ensure_running(self) -> str:
        password = data_folder.secret(self.folder, "postgres.password")
        if self._server() is None:
            programs = Programs(self.folder)
            if not self.data.exists():
                self._create(programs, password)
            self._check_version()
            self._start(programs)
        deadline = time.monotonic() + START_TIMEOUT_S
        while True:
            with suppress(psycopg.OperationalError):
                if sockets := self._socket_folder():
                    return self._open_database(sockets, password)
            ended = self.child.poll() is not None if self.child else self._server() is None
            if ended or time.monotonic() > deadline:
                raise StartError(f"PostgreSQL did not start: {self._last_words()} See {self.log}.")
            time.sleep(0.05)

    def stop(self) -> None:
        server, sockets = self._server(), self._socket_folder()
        if self.child:
            self.child.send_signal(signal.SIGINT)  # "fast" shutdown: roll back, then write out
            self.child.wait()
        elif server:
            server.send_signal(signal.SIGINT)
            while self._server():
                time.sleep(0.05)
        if sockets:
            with suppress(OSError):
                sockets.rmdir()

    def _create(self, programs: Programs, password: str) -> None:
        """Built under another name, so that a killed first start leaves nothing half-made."""
        self.home.mkdir(mode=0o700, exist_ok=True)
        programs.hand_over(self.home)
        for leftover in self.home.glob("draft-*"):
            shutil.rmtree(leftover, ignore_errors=True)
        draft = Path(tempfile.mkdtemp(prefix="draft-", dir=self.home))
        (draft / "password").write_text(password)
        programs.hand_over(draft)
        programs.hand_over(draft / "password")
        options = ["--encoding=UTF8", "--locale=C", "--auth=scram-sha-256", f"--username={NAME}"]
        paths = [f"--pwfile={draft / 'password'}", f"--pgdata={draft / 'data'}"]
        done = subprocess.run(
            [programs.path("initdb"), *options, *paths],
            capture_output=True,
            text=True,
            **programs.process_options(),
        )
        if done.returncode:
            raise StartError(f"Cannot create the database: {' '.join(done.stderr.split())}")
        (draft / "data").rename(self.data)
        shutil.rmtree(draft)

    def _check_version(self) -> None:
        version = (self.data / "PG_VERSION").read_text().strip()
        if version != MAJOR_VERSION:
            raise StartError(
                f"{self.data} was made by PostgreSQL {version}, and this is {MAJOR_VERSION}."
            )

    def _start(self, programs: Programs) -> None:
        if stale := self._socket_folder():
            if stale.name.startswith(f"{NAME}-"):
                shutil.rmtree(stale, ignore_errors=True)
            # After a reboot its process id may belong to anything, which would block the start.
            (self.data / "postmaster.pid").unlink()
        # A socket's path may have about 100 characters, which rules out the data folder.
        sockets = Path(tempfile.mkdtemp(prefix=f"{NAME}-", dir="/tmp"))
        programs.hand_over(sockets)
        settings = ["-c", "listen_addresses=", "-c", f"unix_socket_directories={sockets}"]
        with open(os.open(self.log, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as log:
            self.child = subprocess.Popen(
                [programs.path("postgres"), "-D", self.data, *settings],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,  # Ctrl-C must reach the web server first
                **programs.process_options(),
            )

    def _open_database(self, sockets: Path, password: str) -> str:
        def url(database: str) -> str:
            return f"postgresql://{NAME}:{password}@/{database}?host={sockets}&port=5432"

        with psycopg.connect(url("postgres"), autocommit=True) as connection:
            query = "SELECT 1 FROM pg_database WHERE datname = %s"
            if not connection.execute(query, [NAME]).fetchone():
                connection.execute(f"CREATE DATABASE {NAME}")
        return url(NAME)

    def _pid_file(self) -> list[str]:
        try:
            return (self.data / "postmaster.pid").read_text().splitlines()
        except FileNotFoundError:
            return []
        except PermissionError:
            raise StartError(f"The database in {self.home} belongs to another user.") from None

    def _socket_folder(self) -> Path | None:
        lines = self._pid_file()
        return Path(lines[4]) if len(lines) > 4 and lines[4] else None

    def _server(self) -> psutil.Process | None:
        with suppress(IndexError, ValueError, psutil.Error):
            process = psutil.Process(int(self._pid_file()[0]))
            if str(self.data) in process.cmdline():
                return process
        return None

    def _last_words(self) -> str:
        lines = self.log.read_text(errors="replace").splitlines() if self.log.exists() else []
        fatal = [line for line in lines if "FATAL" in line] or lines or ["it left no message."]
        return fatal[-1]
