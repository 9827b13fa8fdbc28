"""The rehearsal's checks. Arguments: the work folder, the arm64 root, and the scenes to play (default: all)."""

import collections
import functools
import math
import os
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from rig import COMPUTE_MODULE_5, LIMIT_S, OSCILLATOR_ERRORS, PI_4, PI_5, PI_5_OLD_KERNEL, SINES, Rig, wait_until

RATE_HZ = 250


def spi_as_required(device):
    speeds = {"command": 500_000, "frame": 2_000_000}
    return {f"{kind} {device} mode=1 hz={hz} bits=8 lsb_first=0 hold=delay" for kind, hz in speeds.items()}


def serve(rig, source, *arguments):
    url, messages = rig.hub()
    options = ["--broker", url, "--state-dir", rig.folder / "state"]
    return rig.eeg_edge("run", "--source", source, *options, *arguments), messages


def finish(service, board, messages):
    assert service.wait(LIMIT_S) == 0, f"exit code {service.returncode}"
    assert board.communicate(timeout=LIMIT_S)[0].strip() == "stopped", "a chip was left converting"
    # The service gives its goodbye a second, which a busy host can take from qemu. The last will then speaks for it.
    wait_until("the service has left", lambda: messages["status"][-1]["state"] in ("stopped", "offline"))


def terminate(service, board, messages):
    """Gives the end of the last frame that came. Later ones may be in the spool, although their gaps were delivered."""
    service.send_signal(signal.SIGTERM)
    finish(service, board, messages)
    return end_of(messages["frames"])


def end_of(frames):
    return frames[-1]["first_sample"] + len(frames[-1]["uv"][0]) if frames else 0


def gaps_of(messages):
    return [event for event in messages["events"] if event["kind"] == "gap"]


def count_losses(messages, until):
    """Every index up to `until` must be in exactly one frame or one gap event."""
    gaps = [gap for gap in gaps_of(messages) if gap["first_sample"] < until]
    spans = [(frame["first_sample"], len(frame["uv"][0])) for frame in messages["frames"]]
    end = 0
    for first, length in sorted(spans + [(gap["first_sample"], gap["samples"]) for gap in gaps]):
        assert first == end, f"samples {end} to {first} are neither delivered nor reported lost"
        end += length
    lost = collections.Counter()
    for gap in gaps:
        lost[gap["cause"]] += gap["samples"]
    return end, lost


def check_sine(frames, channel):
    """Fits the input's sine by sample index, so that a miscounted loss shows as a jump of its phase."""
    frames = [frame for frame in frames if channel < 8 or "gap" not in frame["flags"][channel]]
    assert frames, f"no sample of channel {channel + 1} came"
    index = np.concatenate([frame["first_sample"] + np.arange(len(frame["uv"][channel])) for frame in frames])
    values = np.concatenate([frame["uv"][channel] for frame in frames])
    assert len(values) >= RATE_HZ, f"only {len(values)} samples of channel {channel + 1} came"
    hz, peak = SINES[channel]
    phase = 2 * np.pi * hz * index / (RATE_HZ * (1 + OSCILLATOR_ERRORS[0]))
    model = np.column_stack([np.sin(phase), np.cos(phase), np.ones(len(phase))])
    fit = np.linalg.lstsq(model, values, rcond=None)[0]
    error = abs(np.hypot(fit[0], fit[1]) / peak - 1)
    worst = np.abs(values - model @ fit).max()
    assert error < 0.005, f"channel {channel + 1}'s amplitude is {error:.1%} off"
    assert worst < 1.5, f"a sample of channel {channel + 1} is {worst:.1f} uV from the sine"
    return error


def check_signal(messages, channels, seconds, until=math.inf):
    total, lost = count_losses(messages, until)
    assert total >= seconds * RATE_HZ, f"the stream ended after {total} samples"
    error = max(check_sine(messages["frames"], channel) for channel in range(channels))
    return f"{total} samples, lost and counted {dict(lost)}, amplitudes within {error:.2%}"


def check_pieeg8_requests(rig, chip):
    assert f"BCM 26 on {chip} (pinctrl-" in rig.log(), "the log does not name the GPIO chip"
    assert set(rig.kernel_log()) == {
        f"events {chip} line=26 edges=falling",
        f"pull_up {chip} line=19",
        *spi_as_required("spidev0.0"),
        "release line=19",
        "release line=26",
    }, rig.kernel_log()


def pi4(rig):
    """30 s with the header as gpiochip0. A hold-up of 0.2 s overflows the kernel's queue of edges."""
    rig.boot(PI_4, optimising=True)
    board = rig.fit_board("late_read at=20 for=0.2")
    service, messages = serve(rig, "pieeg8", "--stages", "none", "--duration", 30)
    finish(service, board, messages)
    check_pieeg8_requests(rig, "gpiochip0")
    assert any(gap["samples"] >= 49 for gap in gaps_of(messages)), "the hold-up is not reported"
    return check_signal(messages, 8, 30)


def pi5(rig):
    """30 s with the header as gpiochip4, ended by SIGTERM."""
    rig.boot(PI_5_OLD_KERNEL)
    board = rig.fit_board()
    service, messages = serve(rig, "pieeg8", "--stages", "none")
    wait_until("30 s have come", lambda: end_of(messages["frames"]) >= 30 * RATE_HZ or service.poll() is not None)
    until = terminate(service, board, messages)
    check_pieeg8_requests(rig, "gpiochip4")
    return check_signal(messages, 8, 30, until)


def pieeg16(rig):
    """Two chips on their own clocks, under a kernel that keeps gpiochip4 as a link."""
    rig.boot(PI_5)
    (rig.root / "dev/gpiochip4").symlink_to("gpiochip0")
    # The second chip's samples need an unbroken run of reads, which qemu cannot give at full speed on a busy host.
    rig.environment["REHEARSAL_SLOWDOWN"] = "8"
    board = rig.fit_board()
    service, messages = serve(rig, "pieeg16", "--stages", "none", "--duration", 15)
    finish(service, board, messages)
    assert set(rig.kernel_log()) >= {
        "events gpiochip0 line=13 edges=falling",
        "output gpiochip0 line=19 value=1",
        *spi_as_required("spidev0.1"),
    }, rig.kernel_log()
    return check_signal(messages, 16, 15)


def brown_out(rig):
    """A bare board under the default stages. Recovery lets go of the pins and claims them again."""
    rig.boot(COMPUTE_MODULE_5)
    rig.environment["REHEARSAL_ONE_CHIP"] = "1"
    # On a slow host, qemu cannot run the default stages as fast as the samples come.
    rig.environment["REHEARSAL_SLOWDOWN"] = "4"
    board = rig.fit_board("brown_out at=6 every=10")
    service, messages = serve(rig, "ads1299")

    def has_resumed():
        states = " ".join(status["state"] for status in messages["status"])
        stalls = [gap["first_sample"] + gap["samples"] for gap in gaps_of(messages) if gap["cause"] == "stalled"]
        return "stalled online" in states and stalls and end_of(messages["frames"]) > stalls[0] + 3 * RATE_HZ

    wait_until("samples come again", lambda: has_resumed() or service.poll() is not None)
    until = terminate(service, board, messages)
    assert has_resumed(), "the service ended instead of resuming"
    assert "lost its settings" in rig.log() and rig.kernel_log().count("release line=26") >= 2, rig.kernel_log()
    total, lost = count_losses(messages, until)
    return f"{total} samples, lost and counted {dict(lost)}"


def beeps(rig, line):
    """What a pin has played, in words of short (.) and long (-) pulses. A second's silence ends a word."""
    levels = [entry.split()[2:] for entry in rig.kernel_log() if entry.startswith(f"level line={line} ")]
    played, last_ms = "", 0
    for value, ms in ((value, int(time[3:])) for value, time in levels[1:]):
        played += (" " if ms - last_ms > 1000 else "") if value == "value=1" else "-" if ms - last_ms > 330 else "."
        last_ms = ms
    return played.split()


def panel(rig):
    """A press starts a whole rest. A second rest fails as the band comes off, and a long press asks to switch off.

    The chip is emulated inside the service, since the samples that qemu loses on a busy host would spoil any rest.
    """
    rig.boot(PI_4)
    rig.environment.update(REHEARSAL_SLOWDOWN="2", RUNTIME_DIRECTORY=str(rig.folder))
    settings = ["ads1299.inputs=8", "sim.alpha_cycle_s=2", "sim.off_on_s=84", "rest.eyes_open_s=15",
                "rest.eyes_closed_s=15", "panel.button_pin=5", "panel.light_pin=6", "panel.buzzer_pin=12"]
    service, messages = serve(rig, "sim", "--speed=2", "--stages=bandpass", *(f"--set={one}" for one in settings))
    button, delivered, failed = Path(rig.environment["REHEARSAL_BUTTON"]), "...-", "." * 12

    def press():
        button.touch()
        time.sleep(1.5)
        button.unlink()

    def await_sound(*words):
        wait_until(f"the buzzer plays {words}", lambda: {*words} & {*beeps(rig, 12)} or service.poll() is not None)

    wait_until("the band is worn", lambda: any(event["kind"] == "wear_start" for event in messages["events"]))
    press()
    await_sound(delivered, failed)
    press()
    await_sound(failed)
    button.touch()
    wait_until("it asks to be switched off", (rig.folder / "power-off").exists)
    service.send_signal(signal.SIGTERM)
    assert service.wait(LIMIT_S) == 0, f"exit code {service.returncode}"
    sounds = " ".join(beeps(rig, 12))
    assert re.fullmatch(r"\.[-. ]*- -- --- \.\.\.-[-. ]*\.{12}", sounds), sounds
    lights = beeps(rig, 6)
    assert any("." * 10 in word for word in lights) and any("-" in word for word in lights), lights
    phases = [event["phase"] for event in messages["events"] if event["kind"] == "rest" and "extended" not in event]
    assert re.search("waiting eyes_open eyes_closed done waiting .*failed$", " ".join(phases)), phases
    assert {"release line=5", "release line=6", "release line=12"} <= set(rig.kernel_log()), rig.kernel_log()
    return f"the buzzer played {sounds}"


def complaint(rig, *words):
    service, _ = serve(rig, "pieeg8")
    assert service.wait(LIMIT_S) == 1, f"exit code {service.returncode}"
    lines = rig.log().splitlines()
    assert len(lines) == 1 and all(word in lines[0] for word in words), lines
    return lines[0]


def no_spi(rig):
    rig.boot(PI_4, spi=False)
    return complaint(rig, "/dev/spidev0.0", "dtparam=spi=on")


def no_chip(rig):
    rig.boot(PI_4)
    rig.fit_board("zeros")
    return complaint(rig, "ID reads 00", "battery")


def pin_taken(rig):
    rig.boot(PI_4)
    rig.environment["REHEARSAL_BUSY_LINE"] = "26"
    line = complaint(rig, "BCM 26", "stop the program")
    assert not any("spidev" in entry for entry in rig.kernel_log()), "the chip was disturbed"
    return line


def allocation(rig):
    rig.boot(PI_4)
    rig.fit_board()
    flags = [*rig.environment["EEG_EDGE_JAVA_OPTS"].split(), "-XX:+UseSerialGC"]
    command = [rig.java, *flags, "-cp", rig.class_path, "AllocationProbe"]
    printed = rig.on_pi(command, stdout=subprocess.PIPE).communicate(timeout=LIMIT_S)[0].strip()
    assert printed == "0.0", f"{printed} bytes a sample"
    return "0 bytes a sample"


def same_bytes(rig):
    """The fixed-point stages, from below a count to saturation. The CSV shows every count."""
    rig.boot(PI_4, optimising=True)
    time_s = np.arange(20 * RATE_HZ) / RATE_HZ
    noise = np.random.default_rng(1).normal(size=(len(time_s), 4)) * [0.002, 20, 20, 3e5]
    hum = np.outer(np.sin(2 * np.pi * 49.9 * time_s), [0, 50, 1000, 0])
    source = rig.folder / "in.csv"
    np.savetxt(source, noise + hum + [0, -30e3, 100e3, 0], "%.3f", ",", header="a,b,c,d", comments="")
    arguments = ["clean", source, "--rate", RATE_HZ, "--stages", "notch,bandpass", "-o"]
    here = rig.start([rig.launcher, *arguments, rig.folder / "here.csv"], stderr=subprocess.DEVNULL)
    assert here.wait(LIMIT_S) == 0 and rig.eeg_edge(*arguments, rig.folder / "arm64.csv").wait(LIMIT_S) == 0
    cleaned = (rig.folder / "arm64.csv").read_bytes()
    assert cleaned.count(b"\n") == len(time_s) + 1 and cleaned == (rig.folder / "here.csv").read_bytes()
    return f"{len(cleaned)} bytes are the same on arm64 and here"


def classic(rig):
    """The profile's four stages on spikes and pops, and on pairs of spikes, which only asef takes."""
    rig.boot(PI_4, optimising=True)
    time_s = np.arange(30 * RATE_HZ) / RATE_HZ
    since_s = time_s % 4 - 2.5
    spikes = np.exp(-((since_s / 0.01) ** 2))
    faults = np.column_stack([spikes, (since_s >= 0) * np.exp(-abs(since_s) / 0.1), spikes + np.roll(spikes, 50)])
    source = rig.folder / "in.csv"
    noise = np.random.default_rng(1).normal(size=faults.shape) * 20
    np.savetxt(source, noise + faults * [400, -900, 400], "%.3f", ",", header="a,b,c", comments="")
    profile = Path(__file__).resolve().parents[2] / "config/profiles/classic.toml"
    arguments = ["clean", source, "--rate", RATE_HZ, "--config", profile]

    def on_host(name, *more):
        host = rig.start([rig.launcher, *arguments, *more, "-o", rig.folder / name], stderr=subprocess.DEVNULL)
        assert host.wait(LIMIT_S) == 0, f"exit code {host.returncode} on the host"
        return (rig.folder / name).read_bytes()

    cleaned = on_host("here.csv")
    for stage in ("wavelet", "asef"):
        assert on_host(f"{stage}.csv", "--set", f"{stage}.apply=false") != cleaned, f"{stage} changed nothing"
    assert rig.eeg_edge(*arguments, "-o", rig.folder / "arm64.csv").wait(LIMIT_S) == 0
    assert cleaned.count(b"\n") == len(time_s) + 1 and cleaned == (rig.folder / "arm64.csv").read_bytes()
    return f"{len(cleaned)} bytes are the same on arm64 and here"


SCENES = {
    scene.__name__: scene
    for scene in (panel, pi4, pi5, pieeg16, brown_out, allocation, same_bytes, classic, no_spi, no_chip, pin_taken)
}


def play(work, arm64, name, again=False):
    began = time.monotonic()
    with Rig(work, arm64) as rig:
        try:
            passed, outcome = True, SCENES[name](rig)
        except (AssertionError, subprocess.TimeoutExpired) as error:
            passed, outcome = False, f"{error}\n{rig.log()}"
        replay = not passed and not again and rig.qemu_crashed()
    if replay:
        print(f"again {name}: qemu itself crashed", flush=True)
        return play(work, arm64, name, again=True)
    print(f"{'ok  ' if passed else 'FAIL'}  {name} ({time.monotonic() - began:.0f} s): {outcome}", flush=True)
    return passed


def main(work, arm64, *names):
    if not set(names) <= set(SCENES):
        sys.exit(f"rehearsal: the scenes are {', '.join(SCENES)}")
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as cores:
        passed = list(cores.map(functools.partial(play, Path(work), Path(arm64)), names or SCENES))
    sys.exit(0 if all(passed) else 1)


main(*sys.argv[1:])
