"""Writes plain EDF in records of one second. Debian 12 packages no library that does."""
from typing import Any, Sequence

import numpy as np
from numpy.typing import NDArray


def encode(uv: NDArray[Any], names: Sequence[str], rate_hz: int, limit_uv: int = 3200, steps_per_uv: int = 10) -> bytes:
    """Takes channels by samples. Values beyond the limit are clipped, and a last part of a second is dropped."""
    seconds, count, most = uv.shape[1] // rate_hz, len(names), limit_uv * steps_per_uv
    fields: list[tuple[object, int]] = [
        (0, 8), ("X", 80), ("X", 80), ("01.01.00", 8), ("00.00.00", 8), (256 * (count + 1), 8), ("", 44),
        (seconds, 8), (1, 8), (count, 4), *((name, 16) for name in names)]
    for field in ("", 80), ("uV", 8), (-limit_uv, 8), (limit_uv, 8), (-most, 8), (most, 8), ("", 80), (rate_hz, 8):
        fields += [field] * count
    header = "".join(str(value).ljust(width) for value, width in fields) + " " * 32 * count
    codes = np.rint(uv[:, :seconds * rate_hz] * steps_per_uv).clip(-most, most).astype("<i2")
    return header.encode("ascii") + bytes(codes.reshape(count, seconds, rate_hz).swapaxes(0, 1).tobytes())
