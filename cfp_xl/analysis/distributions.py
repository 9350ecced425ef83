"""Distributions, as functions of a random code that picks one of 65,536 equally likely quantiles.

Each keeps the study's figure as its mean, so that drawing it does not move the result.
"""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from functools import cache, lru_cache
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from cfp_xl.model.arrays import Numbers

Codes = NDArray[np.uint16]

Z95 = NormalDist().inv_cdf(0.975)
# Beyond this a normal amount would come close to 0, and a lognormal one takes over.
WIDEST_NORMAL = 0.3
# A random word holds four codes, so a stream gives the same codes in batches of any multiple of four.
CODES_IN_A_WORD = 4
_LEVELS = 2**16
_HALVINGS = 36


class Stream:
    """The codes of one named input. They depend on the seed and the name alone, so a scenario gets the base's.

    numpy keeps a bit generator's words the same in every release, which it does not promise for its distributions.
    """

    def __init__(self, seed: int, name: str) -> None:
        digest = hashlib.sha256(f"{seed}:{name}".encode()).digest()
        self._words = np.random.SFC64(int.from_bytes(digest))

    def take(self, count: int) -> Codes:
        words = self._words.random_raw(-(-count // CODES_IN_A_WORD))
        return words.view(np.uint16)[:count]


@cache
def normal_quantiles() -> Numbers:
    lower = np.array(list(map(NormalDist().inv_cdf, ((np.arange(_LEVELS // 2) + 0.5) / _LEVELS).tolist())))
    return np.concatenate([lower, -lower[::-1]])


def _solve(rising: Callable[[Numbers], Numbers], wanted: Numbers, least: float, most: float) -> Numbers:
    low, high = np.full_like(wanted, least), np.full_like(wanted, most)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        short = rising(middle) < wanted
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    return (low + high) / 2


class Multipliers:
    """For each row, a multiplier whose mean is 1 and whose 95% interval is twice its `uncertainty` wide."""

    def __init__(self, uncertainty: Numbers, signed: NDArray[np.bool_]) -> None:
        self.lognormal = (uncertainty > WIDEST_NORMAL) & ~signed
        self._sigma = uncertainty / Z95
        if self.lognormal.any():
            wide = uncertainty[self.lognormal]
            self._sigma[self.lognormal] = _solve(lambda s: np.exp(-s * s / 2) * np.sinh(Z95 * s), wide, 0, Z95)
        self.variance = np.where(self.lognormal, np.expm1(self._sigma**2), self._sigma**2)
        self.low, self.high = self._of(np.tile([-Z95, Z95], (len(uncertainty), 1))).T

    def __call__(self, codes: Codes) -> Numbers:
        return self._of(normal_quantiles().take(codes, mode="wrap"))

    def _of(self, scores: Numbers) -> Numbers:
        scores *= self._sigma[:, None]
        if self.lognormal.any():
            scores[self.lognormal] = np.expm1(scores[self.lognormal] - self._sigma[self.lognormal, None] ** 2 / 2)
        scores += 1
        return scores


@lru_cache(maxsize=128)
def range_quantiles(low: float, value: float, high: float, floor: float, ceiling: float) -> Numbers:
    """A shifted lognormal, skewed either way or not at all, with the 95% interval `low` to `high` and the mean `value`.

    Its tails bend, so as to stay between `floor` and `ceiling`.
    """

    def values_at(scores: Numbers, skew: float) -> Numbers:
        bent, ends = (z if abs(skew) < 1e-6 else np.expm1(skew * z) for z in (scores, np.array([-Z95, Z95])))
        values: Numbers = low + (high - low) * (bent - ends[0]) / (ends[1] - ends[0])
        for end, edge, tail in ((low, floor, values < low), (high, ceiling, values > high)):
            if np.isfinite(edge):
                values[tail] = (
                    edge if end == edge else edge + (end - edge) * np.exp((values[tail] - end) / (end - edge))
                )
        return values

    scores = normal_quantiles()
    grid = np.linspace(scores[0], scores[-1], 401)
    weights = np.exp(-grid * grid / 2)
    weights /= weights.sum()
    skew = _solve(lambda k: np.array([-(values_at(grid, k[0]) * weights).sum()]), np.array([-value]), -Z95, Z95)
    return values_at(scores, skew[0])
