"""What the hub's benchmarks share: its stores, its processes, and devices that replay one real device's messages."""

import argparse
import collections
import contextlib
import glob
import json
import os
import re
import shutil
import signal
import socket
import sqlite3
import subprocess
import sys
import threading
import time
import urllib.request
from typing import Any

import paho.mqtt.client as mqtt

from . import longrun

RATE_HZ = 250
TICKS_A_SECOND = 10
RECORDED_SECONDS = 30
TABLES = {"frames": "frame", "features": "feature", "events": "event"}
HEAD = re.compile(r'\{"v":1,"stream":"\w+","seq":\d+,"first_sample":(\d+),"t":\d+')


def parser(description: str | None) -> argparse.ArgumentParser:
    made = argparse.ArgumentParser(description=description, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    made.add_argument("store", choices=["sqlite", "postgresql"])
    made.add_argument("--limit-minutes", type=float, default=20, help="fail after this much wall-clock time")
    return made


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as trial:
        return int(trial.getsockname()[1])


def start_broker(run: longrun.Run) -> longrun.Mosquitto:
    """With the window of config/hub/mosquitto.conf, which bounds the hub's batches."""
    return longrun.Mosquitto(run, "max_inflight_messages 100\n")


class Sqlite:
    def __init__(self, run: longrun.Run) -> None:
        self.name = str(run.folder / "hub.db")

    def query(self, statement: str) -> list[tuple[str, ...]]:
        with contextlib.closing(sqlite3.connect(self.name, timeout=60, isolation_level=None)) as connection:
            return [tuple(map(str, row)) for row in connection.execute(statement)]

    def columns(self, table: str) -> list[str]:
        return [name for name, in self.query(f"SELECT name FROM pragma_table_info('{table}')")]

    def table_bytes(self, table: str) -> int:
        names = f"SELECT name FROM sqlite_master WHERE tbl_name = '{table}'"
        return int(self.query(f"SELECT SUM(pgsize) FROM dbstat WHERE name IN ({names})")[0][0])

    def cpu_seconds(self) -> float:
        return 0


class Postgres:
    """Debian's, with its default settings, on a free loopback port. It will not run as root."""

    def __init__(self, run: longrun.Run) -> None:
        self._run = run
        found = sorted(glob.glob("/usr/lib/postgresql/*/bin/initdb"))
        if not found:
            sys.exit("PostgreSQL is missing; install it (apt install postgresql)")
        self._programs = os.path.dirname(found[-1])
        self._port = str(free_port())
        self.name = f"jdbc:postgresql://127.0.0.1:{self._port}/postgres?user=eeg"
        self._data = run.folder / "postgres"
        self._data.mkdir()
        self._options: dict[str, Any] = {"cwd": "/"}
        if os.getuid() == 0:
            run.folder.chmod(0o711)
            shutil.chown(self._data, "nobody")
            self._options.update(user="nobody", group="nogroup", extra_groups=[])
        initdb = [f"{self._programs}/initdb", "-D", self._data, "-U", "eeg", "-A", "trust", "-E", "UTF8", "--no-locale"]
        run.start("initdb", *initdb, **self._options).wait()
        self.start()
        run.callback(self.stop)

    def start(self) -> None:
        where = ["-h", "127.0.0.1", "-p", self._port]
        command = [f"{self._programs}/postgres", "-D", self._data, "-k", "", *where]
        self._process = self._run.start("postgres", *command, **self._options)
        ready = [f"{self._programs}/pg_isready", "-q", "-U", "eeg", "-d", "postgres", *where]
        self._run.until("PostgreSQL was ready", lambda: subprocess.run(ready).returncode == 0, 0.3)

    def stop(self) -> None:
        """Without a checkpoint, so that the next start recovers as from a crash."""
        self._process.send_signal(signal.SIGQUIT)
        self._process.wait()

    def query(self, statement: str) -> list[tuple[str, ...]]:
        login = ["-h", "127.0.0.1", "-p", self._port, "-U", "eeg", "postgres"]
        text = subprocess.check_output([f"{self._programs}/psql", "-XAtq", "-c", statement, *login], text=True)
        return [tuple(line.split("|")) for line in text.splitlines()]

    def columns(self, table: str) -> list[str]:
        rows = f"pg_attribute WHERE attrelid = '{table}'::regclass AND attnum > 0 ORDER BY attnum"
        return [name for name, in self.query(f"SELECT attname FROM {rows}")]

    def table_bytes(self, table: str) -> int:
        return int(self.query(f"SELECT pg_total_relation_size('{table}')")[0][0])

    def cpu_seconds(self) -> float:
        """Of the server and its children, those that have ended included."""
        server = self._process.pid
        ticks = 0
        for path in glob.glob("/proc/[0-9]*/stat"):
            with contextlib.suppress(OSError), open(path) as stat:
                fields = stat.read().rpartition(")")[2].split()
                if path == f"/proc/{server}/stat" or int(fields[1]) == server:
                    ticks += sum(map(int, fields[11:15]))
        return ticks / os.sysconf("SC_CLK_TCK")


Store = Sqlite | Postgres


def open_store(run: longrun.Run, kind: str) -> Store:
    return Sqlite(run) if kind == "sqlite" else Postgres(run)


class Hub:
    def __init__(self, run: longrun.Run, broker: longrun.Mosquitto, store: Store, *options: str) -> None:
        self._run = run
        self._port = free_port()
        self.url = f"http://127.0.0.1:{self._port}/"
        self._command = ["hub", "--broker", broker.url, "--store", store.name, "--set", f"web.port={self._port}"]
        self._command += options
        self.start_and_wait()

    def start_and_wait(self) -> None:
        self.start()
        self._run.until("the hub received", self._is_well, 0.5)

    def stop(self) -> None:
        self.process.terminate()
        self.process.wait()

    def _is_well(self) -> bool:
        with contextlib.suppress(OSError):
            return bool(self.get("healthz"))
        return False

    def start(self) -> None:
        # A killed hub leaves the native library that SQLite unpacked.
        environment = {**os.environ, "EEG_EDGE_JAVA_OPTS": f"-Djava.io.tmpdir={self._run.folder}"}
        self.process = self._run.start(f"hub-{self._port}", longrun.EEG_EDGE, *self._command, env=environment)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def get(self, path: str) -> bytes:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(self.url + path, timeout=120) as answer:
            return bytes(answer.read())

    def metric(self, name: str) -> float:
        """0 while the hub does not answer."""
        try:
            found = re.search(rf"(?m)^eeg_hub_{name} (.*)", self.get("metrics").decode())
        except OSError:
            if self.process.poll() is not None:
                sys.exit("A hub has ended by itself")
            return 0
        return float(found[1]) if found else 0


def start_hubs(run: longrun.Run, broker: longrun.Mosquitto, store: Store) -> list[Hub]:
    if isinstance(store, Sqlite):
        return [Hub(run, broker, store)]
    return [Hub(run, broker, store, "--share", "care") for _ in range(2)]


def received(store: Store) -> int:
    return int(store.query("SELECT COALESCE(SUM(received), 0) FROM tally WHERE topic <> 'summaries'")[0][0])


def connect(run: longrun.Run, broker: longrun.Mosquitto) -> mqtt.Client:
    """A publisher that, like a device, repeats what the broker has not acknowledged."""
    client = mqtt.Client()
    client.max_inflight_messages_set(100)
    client.reconnect_delay_set(0.1, 0.2)
    client.connect("127.0.0.1", broker.port)
    client.loop_start()
    run.callback(client.disconnect)
    return client


def numbered(stream: str, seq: int, first_sample: int, t: int) -> str:
    return f'{{"v":1,"stream":"{stream}","seq":{seq},"first_sample":{first_sample},"t":{t}'


class Recording:
    """What `run --source sim` sends with the default stages: for each tick, the topics and their bodies' tails."""

    def __init__(self, run: longrun.Run, broker: longrun.Mosquitto) -> None:
        listen = ["mosquitto_sub", *broker.client_options, "-c", "-i", "recorder", "-t", "recorded/#"]
        run.start("recorder", *listen, "-E").wait()
        run.start("recorder", *listen, "-v")
        run.start(
            "device", longrun.EEG_EDGE, "run", "--source", "sim", "--speed", 1000, "--duration", RECORDED_SECONDS,
            "--broker", broker.url, "--state-dir", run.folder, "--set", "mqtt.prefix=recorded",
        ).wait()
        run.until("the device's messages came", lambda: "the program has ended" in run.log("recorder"))
        self.ticks: dict[int, list[tuple[str, str]]] = collections.defaultdict(list)
        self.latest: dict[str, dict[str, Any]] = {}
        for line in run.log("recorder").splitlines():
            name, body = line.split(" ", 1)
            topic = name.rpartition("/")[2]
            self.latest[topic] = json.loads(body)
            if head := HEAD.match(body):
                self.ticks[int(head[1]) * TICKS_A_SECOND // RATE_HZ].append((topic, body[head.end():]))


class Fleet(threading.Thread):
    """Devices that loop over a recording at real time, each out of step with the others, over one connection."""

    def __init__(self, client: mqtt.Client, recording: Recording, devices: int, seconds: float) -> None:
        super().__init__(daemon=True)
        self._client = client
        self._recording = recording
        self.ids = [f"home-{number:04}" for number in range(devices)]
        self.seconds = seconds
        self.sent: collections.Counter[tuple[str, str]] = collections.Counter()

    def run(self) -> None:
        meta = json.dumps({**self._recording.latest["meta"], "stream": "s", "repeat": False})
        for device in self.ids:
            self._publish(device, "status", '{"v":1,"state":"online"}')
            self._publish(device, "meta", meta)
        health = json.dumps({**self._recording.latest["health"], "stream": "s"})
        start, start_millis = time.monotonic(), int(time.time() * 1000)
        tick = 0
        while tick < self.seconds * TICKS_A_SECOND:
            time.sleep(max(0, start + tick / TICKS_A_SECOND - time.monotonic()))
            for number, device in enumerate(self.ids):
                own_tick = (tick + 7 * number) % (RECORDED_SECONDS * TICKS_A_SECOND)
                for topic, tail in self._recording.ticks[own_tick]:
                    t = start_millis + tick * 1000 // TICKS_A_SECOND
                    head = numbered("s", self.sent[device, topic], tick * RATE_HZ // TICKS_A_SECOND, t)
                    self._publish(device, topic, head + tail)
                    self.sent[device, topic] += 1
                if own_tick % (10 * TICKS_A_SECOND) == 0:
                    self._publish(device, "health", health)
            tick += 1

    def _publish(self, device: str, topic: str, body: str) -> None:
        # Paho holds 65,535 messages at most.
        while self._client.publish(f"eeg/{device}/{topic}", body, qos=1).rc == mqtt.MQTT_ERR_QUEUE_SIZE:
            time.sleep(0.05)
