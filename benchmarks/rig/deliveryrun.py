"""What the cases of benchmarks/delivery stand on: a broker, an independent ledger, devices and a faulty network."""

import collections
import contextlib
import json
import socket
import subprocess
import threading
import time
from collections.abc import Callable
from typing import Any

from . import longrun

RATE_HZ = 250
TOPICS = ["frames", "features", "events"]
Process = subprocess.Popen[Any]


class Site:
    """A broker whose every message mosquitto_sub writes down, with the time of its arrival."""

    def __init__(self, run: longrun.Run, settings: str = "") -> None:
        self.run = run
        self.broker = longrun.Mosquitto(run, settings)
        listen = ["mosquitto_sub", *self.broker.client_options, "-c", "-i", "ledger", "-t", "eeg/#", "-F", "%U %t %p"]
        run.start("ledger", *listen, "-E").wait()
        run.start("ledger", *listen)
        self._log = run.enter_context(open(run.folder / "ledger.log", "rb"))
        self._heard: dict[str, list[dict[str, Any]]] = collections.defaultdict(list)

    def heard(self, device: str, topic: str) -> list[dict[str, Any]]:
        while (line := self._log.readline()).endswith(b"\n"):
            if line[:1].isdigit():
                arrival, name, body = line.decode().split(" ", 2)
                self._heard[name].append({**json.loads(body), "arrival": float(arrival)})
        self._log.seek(-len(line), 1)
        return self._heard[f"eeg/{device}/{topic}"]

    def catch_up(self) -> None:
        before = len(self.heard("barrier", "reply"))
        self.run.start("barrier", "mosquitto_pub", *self.broker.client_options, "-t", "eeg/barrier/reply", "-m", "{}")
        self.run.until("the ledger caught up", lambda: len(self.heard("barrier", "reply")) > before)

    def start(self, log: str, device: str, url: str, *options: object) -> Process:
        """Without cleaning, which delivery does not depend on."""
        return self.run.start(
            log, longrun.EEG_EDGE, "run", "--source=sim", "--stages=none", "--device", device, "--broker", url,
            "--state-dir", self.run.folder, *options,
        )

    def play(self, device: str, seconds: int, *options: object) -> None:
        """Returns once the ledger has all of it, and any backlog before it."""
        process = self.start(device, device, self.broker.url, "--speed=1000", "--duration", seconds, *options)
        self.run.until(f"{device} had delivered", lambda: process.poll() is not None)
        self.catch_up()

    def spool(self, device: str, seconds: int) -> None:
        with socket.socket() as absent:
            absent.bind(("127.0.0.1", 0))
            url = f"tcp://127.0.0.1:{absent.getsockname()[1]}"
            process = self.start("spooling", device, url, "--speed=1000", "--duration", seconds)
            self.await_log("spooling", "Waiting for the broker")
            stop(process)
        (self.run.folder / "spooling.log").unlink()

    def await_log(self, log: str, words: str) -> None:
        self.run.until(f"{log} said '{words}'", lambda: words in self.run.log(log), 0.2)

    def streams(self, device: str) -> list[str]:
        return list(dict.fromkeys(meta["stream"] for meta in self.heard(device, "meta") if not meta.get("repeat")))

    def of_stream(self, device: str, topic: str, stream: str) -> list[dict[str, Any]]:
        """In the order of their first arrival, without duplicates."""
        own = (body for body in self.heard(device, topic) if body["stream"] == stream)
        return list({body["seq"]: body for body in own}.values())

    def account(self, case: str, device: str, seconds: int | None, stream_number: int = 0) -> tuple[int, int, int]:
        """Checks a stream, to its last frame if its length is unknown. Gives samples delivered, in gaps and dropped."""
        stream = self.streams(device)[stream_number]
        drops = [event for event in self.heard(device, "events") if event["kind"] == "dropped"]
        drops = [event for event in drops if event["of_stream"] == stream]
        frames, gaps = (self.of_stream(device, topic, stream) for topic in ("frames", "events"))
        delivered = indices([(frame["first_sample"], len(frame["uv"][0])) for frame in frames])
        in_gaps = indices([(event["first_sample"], event["samples"]) for event in gaps if event["kind"] == "gap"])
        dropped = indices([(event["from_sample"], event["samples"]) for event in drops if event["topic"] == "frames"])
        total = seconds * RATE_HZ if seconds else max(delivered) + 1
        silent = len(set(range(total)) - delivered - in_gaps - dropped)
        holes, in_order = 0, True
        for topic in TOPICS:
            seqs = [body["seq"] for body in self.of_stream(device, topic, stream)]
            own = [event for event in drops if event["topic"] == topic]
            named = indices([(event["first_seq"], event["last_seq"] + 1 - event["first_seq"]) for event in own])
            known = named.union(seqs)
            holes += max(known, default=-1) + 1 - len(known)
            in_order &= seqs == sorted(seqs)
        self.run.check(
            silent == 0 and holes == 0 and in_order,
            f"{case}: of {total:,} samples, {len(delivered):,} were delivered, {len(in_gaps):,} in gap events,"
            f" {len(dropped):,} in dropped events and {silent} in none; {holes} unnamed holes in seq;"
            f" {'in' if in_order else 'out of'} order",
        )
        return len(delivered), len(in_gaps), len(dropped)


def indices(runs: list[tuple[int, int]]) -> set[int]:
    return {index for first, count in runs for index in range(first, first + count)}


def stop(process: Process) -> None:
    process.terminate()
    process.wait()


class Relay:
    """A loopback port that hands each connection to `handle`, which can be changed meanwhile."""

    def __init__(self, run: longrun.Run, handle: Callable[[socket.socket], object]) -> None:
        self.handle = handle
        self.accepted = 0
        self._open: set[socket.socket] = set()
        self._server = run.enter_context(socket.create_server(("127.0.0.1", 0)))
        self.port = self._server.getsockname()[1]
        threading.Thread(target=self._accept, daemon=True).start()

    def cut(self) -> None:
        for client in self._open.copy():
            with contextlib.suppress(OSError):
                client.shutdown(socket.SHUT_RDWR)

    def _accept(self) -> None:
        with contextlib.suppress(OSError):
            while True:
                client, _ = self._server.accept()
                self.accepted += 1
                threading.Thread(target=self._serve, args=[client], daemon=True).start()

    def _serve(self, client: socket.socket) -> None:
        self._open.add(client)
        with client, contextlib.suppress(OSError):
            self.handle(client)
        self._open.remove(client)


def forward(port: int, bytes_per_second: float = float("inf")) -> Callable[[socket.socket], None]:
    """To a loopback port. The limit is on what the client sends."""

    def pump(source: socket.socket, sink: socket.socket, limit: float) -> None:
        with contextlib.suppress(OSError):
            while data := source.recv(4096):
                time.sleep(len(data) / limit)
                sink.sendall(data)
        with contextlib.suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)

    def handle(client: socket.socket) -> None:
        with socket.create_connection(("127.0.0.1", port)) as server:
            back = threading.Thread(target=pump, args=[server, client, float("inf")], daemon=True)
            back.start()
            pump(client, server, bytes_per_second)
            back.join()

    return handle
