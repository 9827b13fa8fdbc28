"""The loss, and the loop that lowers it."""
import time
from dataclasses import dataclass
from typing import Callable, Sequence

import torch
from torch import Tensor
from torch.nn import functional
from torch.nn.utils.clip_grad import clip_grad_norm_
from torch.utils.data import DataLoader, Dataset

from .network import HOP, Network
from .pieces import UNKNOWN, Mix, batch
from .recordings import Recordings, Signal

BATCH = 24
WEIGHT_DECAY = 0.05
# The first samples have no past to judge by, and the last no future.
SCORED = slice(128, -256)
# An error counts against the EEG of its own 1.9 s, which is about the length of a window of features.
STRETCH = 464


@dataclass(frozen=True)
class Lesson:
    """A stretch of training. Its rate rises over 100 steps, and falls in a straight line to 0 at `fades_at`."""

    first_step: int
    steps: int
    fades_at: int
    peak_rate: float
    mix: Mix

    def rate(self, step: int) -> float:
        return self.peak_rate * min(step / 100, 1, 1.15 * (1 - step / self.fades_at) + 0.005)


LESSONS = [Lesson(0, 11_000, 14_000, 0.005, Mix(0.22, False)), Lesson(11_000, 5000, 5000, 0.0015, Mix(0.28, True)),
           Lesson(16_000, 5000, 5000, 0.0015, Mix(0.28, True)), Lesson(21_000, 2000, 2000, 0.0005, Mix(0.45, True))]


class Batches(Dataset[list[Signal]]):
    def __init__(self, recordings: Recordings, seed: int, lesson: Lesson) -> None:
        self.recordings, self.seed, self.lesson = recordings, seed, lesson

    def __len__(self) -> int:
        return self.lesson.steps

    def __getitem__(self, step: int) -> list[Signal]:
        return batch(self.recordings, self.seed, self.lesson.first_step + step, BATCH, self.lesson.mix)


class Muon:
    """Steps each matrix along its momentum made orthogonal (Jordan et al. 2024), which learns faster than Adam."""

    def __init__(self, matrices: Sequence[Tensor]) -> None:
        self.momenta = [(matrix, torch.zeros_like(matrix)) for matrix in matrices]

    @torch.no_grad()
    def step(self, rate: float) -> None:
        for matrix, momentum in self.momenta:
            assert matrix.grad is not None
            way = momentum.mul_(0.95).add_(matrix.grad) * 0.95 + matrix.grad
            tall = way.shape[0] > way.shape[1]
            way = (way.T if tall else way) / (way.norm() + 1e-9)
            for _ in range(5):  # Their Newton-Schulz iteration.
                gram = way @ way.T
                way = 3.4445 * way + (2.0315 * gram @ gram - 4.775 * gram) @ way
            matrix.mul_(1 - rate * WEIGHT_DECAY).sub_(way.T if tall else way, alpha=rate * 0.2 * max(way.shape) ** 0.5)


def relative_error(error: Tensor, pure: Tensor) -> Tensor:
    """Mostly the rms, since the square alone would hardly mind a small change to clean EEG."""
    def power(x: Tensor) -> Tensor:
        return x[:, SCORED].square().reshape(len(x), -1, STRETCH).mean(dim=-1)

    usual = power(pure).mean(dim=-1, keepdim=True)
    share = power(error) / (0.5 * power(pure) + 0.5 * usual)
    of_piece = power(error).mean(dim=-1) / usual[:, 0]
    return 0.2 * (share + 1e-3).sqrt().mean() + 0.5 * (of_piece + 1e-4).sqrt().mean() + 0.5 * of_piece.log1p().mean()


def above_delta(x: Tensor) -> Tensor:
    return x - x.roll(4, dims=-1)


def losses(network: Network, dirty: Tensor, level: Tensor, pure: Tensor, labels: Tensor) -> Tensor:
    artifact, logits = network(dirty, level)
    error = dirty - artifact - pure
    frames = slice(SCORED.start // HOP, SCORED.stop // HOP)
    weights = (labels[:, frames] != UNKNOWN) * torch.tensor([2.0, 3.0, 0.5, 1.0, 0.5])
    labelling = functional.binary_cross_entropy_with_logits(logits[:, frames], labels[:, frames].clamp(0), weights)
    return torch.stack([relative_error(error, pure), 0.2 * relative_error(above_delta(error), above_delta(pure)),
                        0.25 * labelling])


def train(network: Network, recordings: Recordings, seed: int, lesson: Lesson, report: Callable[[str], None]) -> None:
    # One core mixes the batches and one learns, which also makes the result repeatable.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    named = dict(network.named_parameters())
    filters = [named.pop(name) for name in list(named) if "analysis" in name or "synthesis" in name]
    matrices = [named.pop(name) for name in list(named) if "weight" in name and name.split(".")[0] != "gate"]
    adam = torch.optim.Adam([{"params": list(named.values())}, {"params": filters}], betas=(0.9, 0.98))
    muon = Muon(matrices)
    started, recent = time.monotonic(), torch.zeros(3)
    for step, parts in enumerate(DataLoader(Batches(recordings, seed, lesson), batch_size=None, num_workers=1), 1):
        rate = lesson.rate(step)
        adam.param_groups[0]["lr"], adam.param_groups[1]["lr"] = rate, rate / 8
        terms = losses(network, *parts)
        network.zero_grad()
        terms.sum().backward()
        clip_grad_norm_(network.parameters(), 0.5)
        adam.step()
        muon.step(rate)
        recent += terms.detach()
        if step % 500 == 0:
            figures = " ".join(f"{term / 500:.4f}" for term in recent.tolist())
            report(f"step {step} of {lesson.steps}, {time.monotonic() - started:.0f} s, losses {figures}")
            recent.zero_()
