"""The polypropylene study's settings."""

from pathlib import Path

from cfp_xl.blocks.basics import METHOD, Basics
from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.exclusions import Exclusions
from cfp_xl.blocks.extra_factors import GWP_AR6
from cfp_xl.blocks.factors import FOOTPRINT_2024, FREIGHT, FUELS, MORE_FUELS
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.locale.text import _
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f


class Settings:
    def __init__(self) -> None:
        self.basics = basics = Basics("pp", Path(__file__).with_name("requirements.yaml"))
        study = basics.study
        self.own = OwnFactors(
            basics,
            (f.CARBON, f.GWP, FREIGHT, FUELS, MORE_FUELS, FOOTPRINT_2024, GWP_AR6),
            "tCO2e",
            (
                "tCO2e/t",
                "kgCO2e/t",
                "kgCO2e/kg",
                "kgCO2e/Nm³",
                "tCO2e/万Nm³",
                "kgCO2e/kWh",
                "tCO2e/MWh",
                "tCO2e/GJ",
                "kgCO2e/t·km",
                "kgCO2e/个",
            ),
            suppliers=True,
        )
        self.grid = Grid(basics, self.own, "footprint_2023")
        self.exclusions = Exclusions(basics, "tCO2e")

        self.stated_process = study.number(
            "process_t_co2",
            "已知的过程排放 | Process emissions, if stated",
            eq.T,
            hint=_("Replaces the carbon balance of eq 4, and waives the carbon contents."),
            group=METHOD,
        )

        self.water_enthalpy, self.co2_density = (
            study.working(id, label, f.CONSTANTS[id], unit, "factor", symbol=symbol)
            for id, symbol, label, unit in (
                ("water_enthalpy", "En_0", "20 °C 水的焓值 | Enthalpy of water at 20 °C", "kJ/kg"),
                ("co2_density", "", "CO2 密度 | Density of CO2", "t/万Nm³"),
            )
        )
