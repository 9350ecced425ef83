"""The enthalpy of steam, by IAPWS-IF97."""

from __future__ import annotations

from typing import Any

import seuif97

from cfp_xl.functions.arguments import refusal
from cfp_xl.functions.function import Function, Parameter, over_ranges
from cfp_xl.locale.text import Text
from cfp_xl.model.quantity import between

NAME = "STEAM_ENTHALPY"
_CRITICAL_MPA, _CRITICAL_CELSIUS = 22.064, 373.946
_DOMAINS = {"mpa_absolute": between(0.000612, 100), "celsius": between(0, 2000)}


def _enthalpy(mpa: float, celsius: float | None = None) -> float:
    if celsius is None and mpa > _CRITICAL_MPA:
        raise refusal(
            NAME,
            "mpa_absolute",
            "高于临界压力，没有饱和蒸汽。请给出温度。 | above the critical pressure there is no saturated steam. Give the temperature.",
        )
    boiling = seuif97.px2t(mpa, 1) if mpa <= _CRITICAL_MPA else _CRITICAL_CELSIUS
    if celsius is not None and celsius < boiling:
        cause = "在此压力下，低于 {boiling} °C 是液态水。请核对压力是绝对压力；饱和蒸汽不要给温度。 | at this pressure, anything below {boiling} °C is liquid water. Check that the pressure is absolute, and give no temperature for saturated steam."
        raise refusal(NAME, "celsius", cause, boiling=f"{boiling:.2f}")
    # On the line itself the library might answer for the liquid.
    saturated = celsius is None or (mpa <= _CRITICAL_MPA and celsius - boiling < 1e-6)
    enthalpy: float = seuif97.px2h(mpa, 1) if saturated else seuif97.pt2h(mpa, celsius)
    # The library's way of saying "out of range".
    if not enthalpy > 0:
        raise refusal(
            NAME, "mpa_absolute, celsius", "超出 IAPWS-IF97 的范围。 | this is outside the range of IAPWS-IF97."
        )
    return enthalpy


def _run(**given: Any) -> Any:
    return over_ranges(NAME, given, _DOMAINS, _enthalpy)


STEAM_ENTHALPY = Function(
    NAME,
    Text.of("蒸汽的焓值（kJ/kg），按 IAPWS-IF97 | The enthalpy of steam (kJ/kg), by IAPWS-IF97"),
    (
        Parameter(
            "mpa_absolute",
            Text.of("绝对压力（MPa），即表压加 0.101 | Absolute pressure (MPa): the gauge's, plus 0.101"),
        ),
        Parameter(
            "celsius",
            Text.of("温度（°C）。省略则为饱和蒸汽 | Temperature (°C). Leave it out for saturated steam"),
            optional=True,
        ),
    ),
    _run,
)
