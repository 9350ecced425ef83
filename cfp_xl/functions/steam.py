"""The enthalpy of steam, by IAPWS-IF97."""

from __future__ import annotations

from typing import Any

import seuif97

from cfp_xl.functions.arguments import argument_error
from cfp_xl.functions.function import Function, Parameter, over_ranges
from cfp_xl.locale.text import _
from cfp_xl.model.quantity import between

NAME = "STEAM_ENTHALPY"
_CRITICAL_MPA, _CRITICAL_CELSIUS = 22.064, 373.946
_DOMAINS = {"mpa_absolute": between(0.000612, 100), "celsius": between(0, 2000)}


def _enthalpy(mpa: float, celsius: float | None = None) -> float:
    if celsius is None and mpa > _CRITICAL_MPA:
        raise argument_error(
            NAME, "mpa_absolute", _("above the critical pressure there is no saturated steam. Give the temperature.")
        )
    boiling = seuif97.px2t(mpa, 1) if mpa <= _CRITICAL_MPA else _CRITICAL_CELSIUS
    if celsius is not None and celsius < boiling:
        cause = _(
            "at this pressure, anything below {boiling} °C is liquid water. "
            "Check that the pressure is absolute, and give no temperature for saturated steam."
        )
        raise argument_error(NAME, "celsius", cause, boiling=f"{boiling:.2f}")
    # On the line itself the library might answer for the liquid.
    saturated = celsius is None or (mpa <= _CRITICAL_MPA and celsius - boiling < 1e-6)
    enthalpy: float = seuif97.px2h(mpa, 1) if saturated else seuif97.pt2h(mpa, celsius)
    # The library's way of saying "out of range".
    if not enthalpy > 0:
        raise argument_error(NAME, "mpa_absolute, celsius", _("this is outside the range of IAPWS-IF97."))
    return enthalpy


def _run(**given: Any) -> Any:
    return over_ranges(NAME, given, _DOMAINS, _enthalpy)


STEAM_ENTHALPY = Function(
    NAME,
    _("The enthalpy of steam (kJ/kg), by IAPWS-IF97"),
    (
        Parameter("mpa_absolute", _("Absolute pressure (MPa): the gauge's, plus 0.101")),
        Parameter("celsius", _("Temperature (°C). Leave it out for saturated steam"), optional=True),
    ),
    _run,
)
