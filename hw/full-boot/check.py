"""Judges what the hub heard over all boots, and Java's pauses. Arguments: the hub's log and the first boot's."""

import json
import re
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

Message = dict[str, Any]

MICROVOLTS_PER_CODE = 4.5e6 / 24 / 2**23
COUNT_WRAP = 4096
RATE_HZ = 250
SETTLING_SECONDS = 5
# The seconds that each stream must hold, by the name of its last channel. A power cut may take its last second.
LEAST_SECONDS = {"killed": 2, "hung": 15, "cut": 34, "released": 8, "upgraded": 2}


def read_streams(log: Path) -> dict[str, dict[str, list[Message]]]:
    streams: dict[str, dict[str, list[Message]]] = defaultdict(lambda: defaultdict(list))
    for line in log.read_text().split("\n"):
        topic, _, payload = line.partition(" ")
        kind = topic.split("/")[-1]
        if kind in ("meta", "frames", "events") and payload.endswith("}"):
            message = json.loads(payload)
            streams[message.get("stream", "")][kind].append(message)
    return {name: stream for name, stream in streams.items() if stream["frames"]}


def gaps_of(stream: dict[str, list[Message]]) -> set[tuple[int, int]]:
    return {(event["first_sample"], event["samples"]) for event in stream["events"] if event["kind"] == "gap"}


def count_losses(stream: dict[str, list[Message]]) -> tuple[int, int]:
    """Up to its last frame, every index of a stream must be in one frame or one gap. A message may come twice."""
    frames = {(frame["first_sample"], len(frame["uv"][0])) for frame in stream["frames"]}
    end = 0
    for first, length in sorted(frames | {gap for gap in gaps_of(stream) if gap < max(frames)}):
        assert first == end, f"samples {end} to {first} are neither delivered nor reported lost"
        end += length
    return end, end - sum(length for _, length in frames)


def check_indices(frames: list[Message]) -> None:
    offsets = {
        (round(microvolts / MICROVOLTS_PER_CODE) - frame["first_sample"] - at) % COUNT_WRAP
        for frame in frames
        for at, microvolts in enumerate(frame["uv"][0])
    }
    assert len(offsets) == 1, f"the index and the board's own count differ by {sorted(offsets)}"


def check_cut_wear(log: Path, stream: dict[str, list[Message]], samples: int) -> None:
    """The power failed during this stream's wear."""
    name = stream["meta"][0]["stream"]
    told = {line.partition(" ")[2] for line in log.read_text().split("\n") if f'"of_stream":"{name}"' in line}
    cut, summary = sorted((json.loads(payload) for payload in told), key=lambda event: int(event["seq"]))
    assert (cut["kind"], summary["cause"]) == ("stream_cut", "interrupted"), told
    short_s = (samples - summary["first_sample"]) / RATE_HZ - summary["duration_s"]
    assert short_s <= 15 and summary["channels"][1]["alpha_uv2"], summary
    print(f"ok    the wear that the power cut ended has one summary, {short_s:.1f} s short")


def main(hub_log: Path, boot_log: Path) -> None:
    owed = dict(LEAST_SECONDS)
    for stream in read_streams(hub_log).values():
        name = stream["meta"][0]["channels"][-1]
        if name == "Fp2":
            continue  # The profile daily leaves out what is not worn.
        samples, lost = count_losses(stream)
        if name != "released":
            check_indices(stream["frames"])
        if name == "cut":
            check_cut_wear(hub_log, stream, samples)
        assert samples >= owed.pop(name, 0) * RATE_HZ, f"the stream {name} has only {samples} samples"
        late = sum(length for first, length in gaps_of(stream) if first >= SETTLING_SECONDS * RATE_HZ)
        print(f"ok    stream {name}: {samples} samples, of which {lost} are lost and counted,"
              f" {late} of them after the first {SETTLING_SECONDS} s")
    assert not owed, f"no stream came for {sorted(owed)}"
    pauses_ms = sorted(int(ns) / 1e6 for ns in re.findall(r'"Shenandoah.*Total: (\d+) ns', boot_log.read_text()))
    if pauses_ms:
        median, longest = pauses_ms[len(pauses_ms) // 2], pauses_ms[-1]
        print(f"note  the collector paused {len(pauses_ms)} times: median {median:.2f} ms, longest {longest:.2f} ms")


main(Path(sys.argv[1]), Path(sys.argv[2]))
