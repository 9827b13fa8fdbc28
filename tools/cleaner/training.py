"""The loss, and the loop that lowers it."""
import time
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Callable, Sequence

import torch
from torch import Tensor
from torch.nn import functional
from torch.nn.utils.clip_grad import clip_grad_norm_
from torch.utils.data import DataLoader, Dataset

from .network import HOP, Network
from .pieces import UNKNOWN, batch
from .recordings import Recordings
from .signals import Signal

BATCH = 24
WEIGHT_DECAY = 0.05
# The first samples have no past to judge by, and the last no future.
SCORED = slice(128, -256)
# An error counts against the EEG of its own 1.9 s, which is about the length of a window of features.
STRETCH = 464
# A checkpoint is written after every so many steps.
SAVED_STEPS = 500


@dataclass(frozen=True)
class Course:
    """The rate rises over 100 steps, stays for the first half, and falls in a straight line to 0."""

    seed: int
    steps: int
    peak_rate: float

    def rate(self, step: int) -> float:
        return self.peak_rate * min(step / 100, 1, 2 * (1 - step / self.steps) + 0.005)

    def epoch_share(self, step: int) -> float:
        """EEGdenoiseNet's mixtures are the hardest, so more of the pieces are theirs while the rate falls."""
        return 0.25 if 2 * step <= self.steps else 0.34


class Batches(Dataset[list[Signal]]):
    """Each follows from the seed and its step alone, so a resumed run ends as an unbroken one would."""

    def __init__(self, recordings: Recordings, course: Course) -> None:
        self.recordings, self.course = recordings, course

    def __getitem__(self, step: int) -> list[Signal]:
        return batch(self.recordings, self.course.seed, step, BATCH, self.course.epoch_share(step))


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


def losses(network: Network, dirty: Tensor, level: Tensor, site: Tensor, pure: Tensor, labels: Tensor) -> Tensor:
    artifact, logits = network(dirty, level, site)
    error = dirty - artifact - pure
    frames = slice(SCORED.start // HOP, SCORED.stop // HOP)
    weights = (labels[:, frames] != UNKNOWN) * torch.tensor([2.0, 6.0, 0.5, 1.0, 0.5, 0.5])
    labelling = functional.binary_cross_entropy_with_logits(logits[:, frames], labels[:, frames].clamp(0), weights)
    return torch.stack([relative_error(error, pure), 0.2 * relative_error(above_delta(error), above_delta(pure)),
                        0.3 * labelling])


def train(network: Network, recordings: Recordings, course: Course, saved: Path, report: Callable[[str], None]) -> None:
    """Goes on from the checkpoint `saved`, if there is one."""
    # One core mixes the batches and one learns, which also makes the result repeatable.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    named = dict(network.named_parameters())
    filters = [named.pop(name) for name in list(named) if "analysis" in name or "synthesis" in name]
    matrices = [named.pop(name) for name in list(named) if "weight" in name and name.split(".")[0] != "gate"]
    adam = torch.optim.Adam([{"params": list(named.values())}, {"params": filters}], betas=(0.9, 0.98))
    muon = Muon(matrices)
    done = 0
    if saved.exists():
        state = torch.load(saved)
        if state["course"] != asdict(course):
            raise SystemExit(f"{saved} is from another run, {state['course']}; delete it, or give that run's options")
        network.load_state_dict(state["network"])
        adam.load_state_dict(state["adam"])
        muon.momenta, done = list(zip(matrices, state["momenta"])), state["step"]
    steps = range(done + 1, course.steps + 1)
    started, recent = time.monotonic(), torch.zeros(3)
    for step, parts in zip(steps, DataLoader(Batches(recordings, course), None, sampler=steps, num_workers=1)):
        rate = course.rate(step)
        adam.param_groups[0]["lr"], adam.param_groups[1]["lr"] = rate, rate / 8
        terms = losses(network, *parts)
        network.zero_grad()
        terms.sum().backward()
        clip_grad_norm_(network.parameters(), 0.5)
        adam.step()
        muon.step(rate)
        recent += terms.detach()
        if step % SAVED_STEPS == 0:
            torch.save({"course": asdict(course), "step": step, "network": network.state_dict(),
                        "adam": adam.state_dict(), "momenta": [momentum for _, momentum in muon.momenta]},
                       draft := saved.with_suffix(".part"))
            draft.replace(saved)
            figures = " ".join(f"{term / SAVED_STEPS:.4f}" for term in recent.tolist())
            report(f"step {step} of {course.steps}, {time.monotonic() - started:.0f} s, losses {figures}")
            recent.zero_()
