"""Runs under a Python that has lca_algebraic: the tea example as a model of its own, and its sampler's time.

It is given each uncertain input's value and range by the input's path, and prints its nominal result and its seconds.
"""

import json
import re
import sys
import time
from importlib import import_module
from typing import Any

HECTARES, RAW_KG, PRODUCT_KG = 10, 67500, 15000


def footprint(inputs: dict[str, Any]) -> Any:
    def column(table: str, id: str = "value") -> list[Any]:
        """A column's uncertain cells, in the order of their rows."""
        rows = {
            int(found[1]): value
            for path, value in inputs.items()
            if (found := re.fullmatch(rf"{table}\[(\d+)\]\.{id}", path))
        }
        return [rows[row] for row in sorted(rows)]

    (harvest,), (grid,), (direct,) = (
        column("plots", "harvest"),
        column("agrifood_b7_grid_2022"),
        column("agrifood_b2_direct_n2o"),
    )
    urea, compound, potash, cake = (
        a * k for a, k in zip(column("fertiliser", "amount"), (15, 100, 1, 7.5), strict=True)
    )
    synthetic, organic = urea * 0.46 + compound * 0.15, cake * 0.046
    deposited, leaching, gas_synthetic, gas_organic, leached = column("agrifood_b3_indirect_n2o")
    n2o_n = (synthetic + organic) * (direct + leached * leaching) + (
        synthetic * gas_synthetic + organic * gas_organic
    ) * deposited
    of_urea, other_n, other_p, of_potash, other_k = column("agrifood_b9_fertilisers")
    made = urea * 0.46 * of_urea + compound * 0.15 * (other_n + other_p + other_k) + potash * 0.5 * of_potash
    made += (
        cake * column("own_factors")[0]
        + column("pesticides", "amount")[0] * 0.0015 * column("agrifood_b10_pesticides")[0]
    )
    petrol, diesel, gas = (
        a + b for a, b in zip(column("agrifood_b6_fuels"), column("agrifood_b6_fuels", "production"), strict=True)
    )
    pumped, plucked, tilled = column("field_energy", "amount")
    energy = pumped / HECTARES * grid + plucked * petrol + tilled / HECTARES / 0.85 * diesel
    stem, root = column("trees", "dry_kg_per_plant")
    carbon = (stem * 0.47 + root * 0.45) * 45000 / 30 + column("litter", "now_kg_per_ha")[0] * 0.37 * (
        1 - 2200 / 2400 * 0.55
    )
    carbon += column("soil", "soc_end")[0] * (1 - 14.2 / 14.8) * 1.25 * 0.92 * 20 / 5 * 100
    net = n2o_n * 273 * 44 / 28 + made + energy - carbon * 44 / 12
    fired, dried, sealed = column("machines", "amount")
    plant = fired * gas + (column("machines", "power_kw")[0] * 700 + dried * 10000 + sealed) * grid
    film, paper, carton, tape = column("packaging", "amount")
    masses = {"塑料薄膜包装袋": film, "包装纸": paper, "瓦楞纸箱": carton * 1000, "透明胶带": tape}
    packed = sum(mass * inputs[name] for name, mass in masses.items())
    return net / (harvest * 7.5) * RAW_KG / PRODUCT_KG + (plant + packed) / PRODUCT_KG


def main(job: dict[str, Any]) -> None:
    brightway, agb, stats = map(import_module, ("brightway2", "lca_algebraic", "lca_algebraic.stats"))
    brightway.projects.set_current("benchmark")
    flow, method = ("biosphere3", "co2e"), ("benchmark", "climate", "total")
    brightway.Database(flow[0]).write(
        {flow: {"name": "CO2e", "unit": "kilogram", "type": "emission", "categories": ("air",)}}
    )
    brightway.Method(method).register(unit="kg CO2e")
    brightway.Method(method).write([(flow, 1.0)])
    agb.resetDb("tea")
    inputs = {}
    for number, drawn in enumerate(job["inputs"]):
        # The triangle is its quickest skewed distribution.
        shape = {
            "distrib": "normal",
            "std": (drawn["high"] - drawn["value"]) / 1.96,
            "min": 0,
            "max": 2 * drawn["value"],
        }
        if drawn["distribution"] != "normal":
            shape = {"distrib": "triangle", "min": drawn["low"], "max": drawn["high"]}
        inputs[drawn["path"]] = inputs[drawn["name"]] = agb.newFloatParam(f"p{number}", default=drawn["value"], **shape)
    model = agb.newActivity("tea", "tea", "kilogram", {brightway.get_activity(flow): footprint(inputs)})
    nominal = float(agb.compute_impacts(model, [method]).iloc[0, 0])
    # Compiled beforehand, and with plain random numbers, as ours are.
    compiled = import_module("lca_algebraic.lca")._preMultiLCAAlgebric(model, [method])
    times = []
    for _ in range(3):
        started = time.perf_counter()
        drawn = stats._stochastics(compiled, [method], job["draws"], sample_method=stats.StochasticMethod.RAND)[2]
        times.append(time.perf_counter() - started)
    print(json.dumps({"nominal": nominal, "draws": len(drawn), "seconds": min(times)}))


if __name__ == "__main__":
    main(json.load(sys.stdin))
