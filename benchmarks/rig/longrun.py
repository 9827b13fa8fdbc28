"""What the long benchmarks share: child processes, a loopback Mosquitto, and the verdict."""

import contextlib
import getpass
import os
import pathlib
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from typing import Any, Literal

ROOT = pathlib.Path(__file__).resolve().parents[2]
EEG_EDGE = ROOT / "eeg-edge"
JAR = "edge-app/target/launcher/eeg-edge.jar"
RELEASE = "a8ee0c8"


class Run(contextlib.ExitStack):
    """A run with a time limit. It ends the processes that it started, and keeps its folder only if it fails."""

    def __init__(self, name: str, limit_minutes: float) -> None:
        super().__init__()
        self.folder = pathlib.Path(tempfile.mkdtemp(prefix=f"eeg-{name}-"))
        self.passed = True
        self._deadline = time.monotonic() + 60 * limit_minutes
        signal.signal(signal.SIGTERM, lambda *_: sys.exit("stopped"))

    def __exit__(self, failure: Any, *details: Any) -> Literal[False]:
        super().__exit__(failure, *details)
        if failure is None and self.passed:
            shutil.rmtree(self.folder)
            return False
        print(f"The logs are in {self.folder}", file=sys.stderr)
        if failure is None:
            sys.exit(1)
        return False

    def start(self, name: str, *command: object, **options: Any) -> subprocess.Popen[Any]:
        """Standard error goes to NAME.log, and so does standard output unless it is redirected."""
        with open(self.folder / f"{name}.log", "ab") as log:
            options = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log, **options}
            process = subprocess.Popen([str(word) for word in command], **options)
        self.callback(process.wait)
        self.callback(process.kill)
        return process

    def log(self, name: str) -> str:
        return (self.folder / f"{name}.log").read_text()

    def until(self, what: str, condition: Callable[[], object], poll_seconds: float = 0.05) -> None:
        while not condition():
            if time.monotonic() > self._deadline:
                sys.exit(f"The time limit came before {what}")
            time.sleep(poll_seconds)

    def check(self, holds: object, claim: str) -> None:
        print("PASS" if holds else "FAIL", claim, flush=True)
        self.passed &= bool(holds)


class Mosquitto:
    """A broker on a free loopback port, with unlimited queues that survive a restart."""

    def __init__(self, run: Run, settings: str = "") -> None:
        self._run = run
        self._program = shutil.which("mosquitto", path=os.environ["PATH"] + ":/usr/sbin")
        if self._program is None:
            sys.exit("Mosquitto is missing; install it (apt install mosquitto mosquitto-clients)")
        with socket.create_server(("127.0.0.1", 0)) as trial:
            self.port = trial.getsockname()[1]
        self.url = f"tcp://127.0.0.1:{self.port}"
        self.client_options = ["-h", "127.0.0.1", "-p", self.port, "-q", 1]
        self._config = run.folder / "mosquitto.conf"
        self._config.write_text(
            f"user {getpass.getuser()}\npersistence true\npersistence_location {run.folder}/\n"
            f"max_queued_messages 0\nset_tcp_nodelay true\nlistener {self.port} 127.0.0.1\nallow_anonymous true\n"
            + settings
        )
        self.start()

    def start(self) -> None:
        self.process = self._run.start("mosquitto", self._program, "-c", self._config)
        self._run.until("Mosquitto listened", self._listens)

    def stop(self) -> None:
        self.process.terminate()
        self.process.wait()

    def _listens(self) -> bool:
        if self.process.poll() is not None:
            sys.exit("Mosquitto has ended")
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


def build() -> None:
    subprocess.run([EEG_EDGE, "--version"], check=True)


def launchers(release: str) -> dict[str, list[object]]:
    """The commands that start a release, named by a commit or a folder, and this version, as their packages would."""
    folder = pathlib.Path(release).resolve()
    if not folder.is_dir():
        folder = ROOT / "edge-app/target" / f"release-{release}"
    if not (folder / "eeg-edge").exists():
        folder.mkdir(parents=True, exist_ok=True)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", release])
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    commands: dict[str, list[object]] = {}
    for name, root in [("release", folder), ("this", ROOT)]:
        subprocess.run([root / "eeg-edge", "--version"], check=True, stdout=subprocess.DEVNULL)
        commands[name] = ["env", f"EEG_EDGE_JAR={root}/{JAR}", root / "systemd/eeg-edge"]
    subprocess.run([str(word) for word in commands["this"]], env={**os.environ, "EEG_EDGE_MAKE_ARCHIVE": "1"})
    return commands


def status(process: subprocess.Popen[Any]) -> dict[str, int]:
    """The numbers in /proc/PID/status, such as VmRSS in kB and Threads."""
    rows = (line.split() for line in pathlib.Path(f"/proc/{process.pid}/status").read_text().splitlines())
    return {row[0].rstrip(":"): int(row[1]) for row in rows if len(row) > 1 and row[1].isdigit()}


def cpu_seconds(process: subprocess.Popen[Any]) -> float:
    """With that of its threads and children that have ended."""
    fields = pathlib.Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")
