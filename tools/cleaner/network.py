"""The network. docs/methods/cleaning.md describes it, and the Java class CleanerNetwork computes the same."""
import numpy as np
import torch
from scipy import signal
from torch import Tensor, nn
from torch.nn import functional

from .signals import Signal

HOP, WINDOW, BINS = 8, 32, 12
COEFFICIENTS = 2 * BINS
FINE, MIDDLE, COARSE = 32, 48, 64
LEVEL_FRAMES = 128
AHEAD = 4
KINDS = 5
# It is told whether the electrode is on the forehead, and whether it is far from the eyes.
SITES = 2
# The two lowest bins pass a bank of long filters, since a window is too short to tell theta and alpha from the eyes.
SLOW_BINS = [0, 1, BINS, BINS + 1]
SLOW_REACH, SLOW_FILTERS = 14, 16
# Activations are cut off here, which bounds the integer sums.
MOST = 16.0


def levels(x: Signal) -> Signal:
    """For each frame, a running geometric mean of the rms. It starts as a plain mean."""
    hops = (x**2).reshape(*x.shape[:-1], -1, HOP).sum(axis=-1)
    logs = 0.5 * np.log(signal.lfilter(np.ones(WINDOW // HOP), WINDOW, hops) + 1e-12)
    start = np.cumsum(logs[..., :LEVEL_FRAMES], axis=-1) / np.arange(1, LEVEL_FRAMES + 1)
    kept = 1 - 1 / LEVEL_FRAMES
    rest, _ = signal.lfilter([1 - kept], [1, -kept], logs[..., LEVEL_FRAMES:], zi=kept * start[..., -1:])
    return np.asarray(np.exp(np.concatenate([start, rest], axis=-1)))


def around(x: Tensor, before: int, after: int, stride: int = 1) -> Tensor:
    """Each output row joins the frames from `before` back to `after` ahead of every stride-th one."""
    padded = functional.pad(x, (0, 0, before, after))
    return torch.cat([padded[:, i:i + x.shape[1]:stride] for i in range(before + after + 1)], dim=-1)


def told(site: Tensor, *parts: Tensor) -> Tensor:
    return torch.cat([*parts, site[:, None].expand(-1, parts[0].shape[1], -1)], dim=-1)


def rectify(x: Tensor) -> Tensor:
    return functional.hardtanh(x, 0.0, MOST)


def squeezed(x: Tensor) -> Tensor:
    return functional.hardtanh(x * torch.rsqrt(1 + x.abs()), -MOST, MOST)


def doubled(x: Tensor) -> Tensor:
    return x.reshape(x.shape[0], 2 * x.shape[1], -1)


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.analysis = nn.Linear(WINDOW, COEFFICIENTS, bias=False)
        self.down1 = nn.Linear(3 * 3 * BINS + SITES, FINE)
        self.down2 = nn.Linear(4 * FINE, MIDDLE)
        self.down3 = nn.Linear(4 * MIDDLE, COARSE)
        self.memory = nn.GRU(COARSE, COARSE, batch_first=True)
        self.bottom = nn.Linear((AHEAD + 3) * COARSE + SITES, COARSE)
        self.gate = nn.Linear(COARSE, 4)
        self.up2 = nn.Linear(2 * COARSE, 2 * MIDDLE)
        self.mix2 = nn.Linear(3 * MIDDLE, MIDDLE)
        self.up1 = nn.Linear(MIDDLE, 2 * FINE)
        self.mix1 = nn.Linear(3 * FINE + SLOW_FILTERS, 2 * FINE)
        self.head = nn.Linear(FINE + MIDDLE, 2 * COEFFICIENTS + SLOW_FILTERS + KINDS)
        self.slow_analysis = nn.Linear((2 * SLOW_REACH + 1) * len(SLOW_BINS), SLOW_FILTERS, bias=False)
        self.slow_synthesis = nn.Linear(SLOW_FILTERS, COEFFICIENTS, bias=False)
        self.synthesis = nn.Linear(COEFFICIENTS, WINDOW, bias=False)
        self.start_as_fourier_transform()

    @torch.no_grad()
    def start_as_fourier_transform(self) -> None:
        n = torch.arange(WINDOW) + 0.5
        angles = 2 * np.pi * (torch.arange(BINS)[:, None] + 0.5) * (n - WINDOW / 2) / WINDOW
        basis = torch.cat([torch.cos(angles), torch.sin(angles)]) * torch.sin(np.pi * n / WINDOW)
        self.analysis.weight.copy_(basis / 8)
        self.synthesis.weight.copy_(basis.T / 4)
        for layer in (self.down1, self.down2, self.down3, self.bottom):
            nn.init.kaiming_normal_(layer.weight, a=0.5)
        frames = torch.arange(-SLOW_REACH, SLOW_REACH + 1)
        taps = self.slow_analysis.weight.mul_(0.1).view(SLOW_FILTERS, len(frames), -1)
        self.slow_synthesis.weight.mul_(0.1)
        for i in range(SLOW_FILTERS):  # Bands 1.5 Hz apart, from the cosine and from the sine of the lowest bin.
            tuned = torch.cos(2 * np.pi * 1.5 * (i // 2) * frames * HOP / 250) * torch.hann_window(len(frames), False)
            taps[i, :, 2 * (i % 2)] += tuned / 7
            self.slow_synthesis.weight[BINS * (i % 2), i] += 0.2
        self.head.weight.mul_(0.2)
        self.head.bias[:COEFFICIENTS] = -2

    def forward(self, x: Tensor, level: Tensor, site: Tensor) -> tuple[Tensor, Tensor]:
        """Gives the artifact, and for each frame the logits of any artifact and of each kind."""
        windows = functional.pad(x, (WINDOW - HOP, 0)).unfold(-1, WINDOW, HOP) / level[..., None]
        raw = self.analysis(windows)
        power = raw[..., :BINS] ** 2 + raw[..., BINS:] ** 2
        seen = torch.cat([squeezed(raw), 0.25 * torch.log(power + 1e-4) + 0.75], dim=-1)
        fine = rectify(self.down1(told(site, around(seen, 2, 0))))
        middle = rectify(self.down2(around(fine, 2, 1, 2)))
        coarse = rectify(self.down3(around(middle, 2, 1, 2)))
        recalled = functional.pad(self.memory(coarse)[0], (0, 0, 0, AHEAD))[:, AHEAD:]
        bottom = rectify(self.bottom(told(site, around(coarse, 1, AHEAD), recalled)))
        middle = rectify(doubled(self.up2(around(bottom, 0, 1))) + middle)
        middle = rectify(self.mix2(around(middle, 1, 1)) + middle)
        fine = rectify(doubled(self.up1(middle)) + functional.pad(fine, (0, 0, 0, 1))[:, 1:])
        padded = functional.pad(raw[..., SLOW_BINS] * level[..., None], (0, 0, SLOW_REACH, SLOW_REACH)).flatten(1)
        slow = self.slow_analysis(padded.unfold(1, self.slow_analysis.in_features, len(SLOW_BINS))) / level[..., None]
        mixed = functional.glu(self.mix1(torch.cat([around(fine, 1, 1), squeezed(slow)], dim=-1)))
        fine = functional.hardtanh(mixed + fine, -MOST, MOST)
        head = self.head(torch.cat([fine, middle.repeat_interleave(2, dim=1)], dim=-1))
        mask, extra, slow_mask, kinds = head.split([COEFFICIENTS, COEFFICIENTS, SLOW_FILTERS, KINDS], dim=-1)
        extra = extra + self.slow_synthesis(torch.tanh(slow_mask) * slow)
        frames = self.synthesis(torch.sigmoid(mask) * raw + extra) * level[..., None]
        parts = functional.pad(frames, (0, 0, 0, 3)).split(HOP, dim=-1)
        artifact = torch.stack([part[:, 3 - i:3 - i + frames.shape[1]] for i, part in enumerate(parts)]).sum(dim=0)
        return artifact.flatten(1), torch.cat([self.gate(bottom).reshape(len(x), -1, 1), kinds], dim=-1)
