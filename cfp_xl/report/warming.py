"""Which of the IPCC's assessment reports the warming potentials in use come from."""

from __future__ import annotations

from collections.abc import Iterable

# Over 100 years. The later reports give methane of fossil and of other origin apart.
_EDITIONS: dict[str, dict[float, str]] = {
    "CH4": {21: "AR2", 23: "AR3", 25: "AR4", 28: "AR5", 30: "AR5", 27: "AR6", 27.2: "AR6", 27.9: "AR6", 29.8: "AR6"},
    "N2O": {310: "AR2", 296: "AR3", 298: "AR4", 265: "AR5", 273: "AR6"},
}

# A gas's formula, and the warming potential used for it.
Potential = tuple[str, float]


def edition(potential: Potential) -> str | None:
    gas, value = potential
    return _EDITIONS.get(gas, {}).get(round(value, 6))


def editions(potentials: Iterable[Potential]) -> list[str]:
    return sorted({found for found in map(edition, potentials) if found})
