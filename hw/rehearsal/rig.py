"""What the scenes are played on: an arm64 Pi under qemu, its emulated board, and Mosquitto with a subscriber."""

import contextlib
import json
import os
import shlex
import signal
import socket
import subprocess
import tempfile
import threading
import time
from pathlib import Path

import paho.mqtt.client as mqtt

LIMIT_S = 300  # It only ends a hung scene.
OSCILLATOR_ERRORS = (0.003, -0.002)
SINES = [(9.0 + 0.19 * n, 20.0 + 2 * n) for n in range(16)]  # Hz and peak microvolts of each input.

PI_4 = ("Raspberry Pi 4 Model B Rev 1.4", "c03114", ["pinctrl-bcm2711", "raspberrypi-exp-gpio"])
PI_5_OLD_KERNEL = ("Raspberry Pi 5 Model B Rev 1.0", "d04170", ["gpio-brcmstb"] * 4 + ["pinctrl-rp1"])
# Pi4J does not know this revision's code, and must go by its name.
PI_5 = ("Raspberry Pi 5 Model B Rev 1.1", "d04171", ["pinctrl-rp1"])
# Pi4J knows neither this code nor this name.
COMPUTE_MODULE_5 = ("Raspberry Pi Compute Module 5 Lite Rev 1.0", "c041a0", ["pinctrl-rp1"])


def wait_until(what, condition):
    deadline = time.monotonic() + LIMIT_S
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting until {what}"
        time.sleep(0.05)


class Rig(contextlib.ExitStack):
    """Ends the processes it started when the scene is over."""

    def __init__(self, work, arm64):
        super().__init__()
        self.work = work
        self.arm64 = arm64
        self.folder = Path(tempfile.mkdtemp(dir=work))
        self.root = self.folder / "root"
        self.launcher = work / "package/usr/bin/eeg-edge"
        self.class_path = f"{work}/classes:{work}/package/usr/share/eeg-edge/eeg-edge.jar"
        self.java = self.folder / "java/bin/java"
        self.emulated = []
        self.environment = {
            "PATH": os.environ["PATH"],
            "JAVA_HOME": str(self.folder / "java"),
            "EEG_EDGE_JAVA_OPTS": f"-Djava.io.tmpdir={self.folder} -Djna.tmpdir={self.folder}",
            "REHEARSAL_SOCKET": str(self.folder / "chips"),
            "REHEARSAL_BUTTON": str(self.folder / "button"),
            "REHEARSAL_LOG": str(self.folder / "kernel.log"),
        }

    def start(self, command, **options):
        process = self.enter_context(subprocess.Popen([str(word) for word in command], text=True, **options))
        self.callback(process.kill)
        return process

    def boot(self, pi, spi=True, optimising=False):
        """qemu looks for each path under the root folder first, so the Pi's own files go there."""
        if not optimising:  # Under qemu, that compiler takes a core for minutes.
            self.environment["EEG_EDGE_JAVA_OPTS"] += " -XX:TieredStopAtLevel=1"
        model, revision, labels = pi
        files = {"proc/cpuinfo": f"Revision\t: {revision}\nModel\t\t: {model}\n", "proc/device-tree/model": model + "\0"}
        if spi:
            files.update({"dev/spidev0.0": "", "dev/spidev0.1": ""})
        for number, label in enumerate(labels):
            files[f"dev/gpiochip{number}"] = label
            files[f"sys/bus/gpio/devices/gpiochip{number}/dev"] = f"254:{number}\n"
        for name, text in files.items():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_text(text)
        for name in ("etc", "lib", "usr"):
            (self.root / name).symlink_to(self.arm64 / name)
        qemu = ["qemu-aarch64-static", "-cpu", "cortex-a72", "-L", self.root, "-E", f"LD_PRELOAD={self.work}/kernel.so"]
        qemu.append(self.arm64 / "usr/lib/jvm/java-17-openjdk-arm64/bin/java")
        self.java.parent.mkdir(parents=True)
        self.java.write_text(f'#!/bin/sh\nexec {shlex.join(map(str, qemu))} "$@"\n')
        self.java.chmod(0o755)

    def fit_board(self, *faults):
        path = self.environment["REHEARSAL_SOCKET"]
        sines = ",".join(f"{hz}:{peak}" for hz, peak in SINES)
        java = ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", self.class_path]
        board = self.start([*java, "ChipServer", path, *OSCILLATOR_ERRORS, sines, *faults], stdout=subprocess.PIPE)
        wait_until("the board is served", Path(path).exists)
        return board

    def on_pi(self, command, **options):
        """Standard output joins the log unless it is asked for, since Java reports a crash there."""
        with open(self.folder / "stderr", "w") as log:
            process = self.start(command, env=self.environment, stderr=log, **{"stdout": log, **options})
        self.emulated.append(process)
        return process

    def qemu_crashed(self):
        """qemu names the signal that ends the program it runs, so a silent segmentation fault is its own."""
        faulted = any(process.poll() == -signal.SIGSEGV for process in self.emulated)
        return faulted and "uncaught target signal" not in self.log()

    def eeg_edge(self, *arguments):
        """Starts the package's own command on the Pi."""
        return self.on_pi([self.launcher, *arguments])

    def log(self):
        path = self.folder / "stderr"
        return path.read_text() if path.exists() else ""

    def kernel_log(self):
        path = Path(self.environment["REHEARSAL_LOG"])
        return path.read_text().splitlines() if path.exists() else []

    def hub(self):
        """Gives the broker's URL, and lists by topic that fill with what arrives."""
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        config = self.folder / "mosquitto.conf"
        config.write_text(f"listener {port} 127.0.0.1\nallow_anonymous true\nlog_dest none\n")
        self.start(["mosquitto", "-c", config])

        def listening():
            with socket.socket() as client:
                return client.connect_ex(("127.0.0.1", port)) == 0

        wait_until("Mosquitto listens", listening)
        messages = {topic: [] for topic in ("status", "meta", "frames", "features", "events", "health")}
        subscribed = threading.Event()
        client = mqtt.Client()
        client.on_subscribe = lambda *_: subscribed.set()
        client.on_message = lambda _c, _u, m: messages[m.topic.split("/")[-1]].append(json.loads(m.payload))
        client.connect("127.0.0.1", port)
        client.subscribe([(f"eeg/+/{topic}", 1) for topic in messages])
        client.loop_start()
        self.callback(client.loop_stop)
        wait_until("the hub has subscribed", subscribed.is_set)
        return f"tcp://127.0.0.1:{port}", messages
