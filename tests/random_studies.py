"""Seeded random studies that use every table, option and kind of unit, and random slips to spoil them with."""

import copy
import random

from tests import random_products
from tests.studies import study_of

MASS = ("kg", "t", "斤", "kg/亩", "kg/hm²", "斤/亩", "公斤/ha")
GRIDS = (None, "provincial_2022", "provincial_2023", "east_china_2012", "footprint_2023", "footprint_2024")
ENERGY = (
    ("电力", "kWh"),
    ("电", "度"),
    ("光伏发电", "MWh"),
    ("diesel", "L"),
    ("柴油", "kg"),
    ("汽油", "t"),
    ("天然气", "m³"),
    ("天然气", "kg"),
    ("无烟煤", "t"),
    ("木柴", "斤"),
)
WOOD = {"name": "木柴", "value": 0.1, "unit": "tCO2e/t", "source": "test"}


class Dice(random.Random):
    def amount(self, low=1, high=900):
        return round(self.uniform(low, high), 3)

    def ratio(self):
        return round(self.uniform(0.02, 0.9), 3)

    def some(self, items):
        return [item for item in items if self.random() < 0.4]

    def maybe(self, **cells):
        return cells if self.random() < 0.4 else {}

    def energy(self, rates=True):
        name, unit = self.choice(ENERGY)
        return {
            "energy": name,
            "amount": self.amount(),
            "unit": unit + (self.choice(("", "/亩", "/hm²")) if rates else ""),
        }

    def land(self, id):
        return {
            "id": id,
            "area": self.amount(1, 60),
            "area_unit": self.choice(("亩", "hm²")),
            "harvest": self.amount(100),
            "harvest_unit": self.choice(MASS),
        }

    def ids(self, count):
        return self.sample(
            ["001", "1", "A*", "A?", "a~b", "东 坡", "1-2", "=1+1", "TRUE", ">5", *(f"P{n}" for n in range(count))],
            count,
        )


def agrifood(dice):
    plots, tables = (
        [],
        {key: [] for key in ("fertiliser", "pesticides", "materials", "field_energy", "trees", "litter", "soil")},
    )
    for id in dice.ids(dice.randint(1, 4)):
        crop, system = dice.choice(
            (("小麦", "upland"), ("rice", "early_rice"), ("水稻", "single_rice"), ("茶", "perennial"))
        )
        straw = (
            {}
            if system == "perennial"
            else {
                "straw_returned": dice.ratio(),
                **dice.maybe(dry_matter=dice.ratio()),
                **dice.maybe(harvest_index=dice.ratio()),
            }
        )
        plots.append(
            {
                **dice.land(id),
                "crop": crop,
                "system": system,
                **straw,
                **dice.maybe(delivered=dice.ratio()),
                **dice.maybe(ef_direct=0.007),
            }
        )
        products = (
            {"name": "尿素"},
            {"name": "二铵", "n": 0.18, "p2o5": 0.46},
            {"name": "复合肥", "n": 0.15, "p2o5": 0.1, "k2o": 0.2, "n_form": "nitrate"},
            {"name": "猪粪", "kind": "organic", "n": 0.006, "date": "2025-04-01"},
            {"name": "硫酸钾", "k2o": 1},
        )
        tables["fertiliser"] += [
            {"plot": id, **one, "amount": dice.amount(), "unit": dice.choice(MASS)} for one in dice.some(products)
        ]
        tables["pesticides"] += [
            {
                "plot": id,
                "name": name,
                "amount": dice.amount(),
                "unit": dice.choice(("mL/亩", "g", "L")),
                "active": dice.ratio(),
            }
            for name in dice.some(("毗嘧磺隆", "Glyphosate"))
        ]
        tables["materials"] += [
            {"plot": id, "name": "地膜", "amount": dice.amount(), "unit": dice.choice(MASS)} for _ in dice.some("a")
        ]
        tables["field_energy"] += [
            {"plot": id, "use": use, **dice.choice((dice.energy(), {"amount": 0}))}
            for use in ("irrigation", "machinery")
        ]
        if system == "perennial":
            tables["trees"].append(
                {
                    "plot": id,
                    "dry_kg_per_plant": dice.ratio(),
                    "carbon": 0.47,
                    "plants_per_ha": dice.amount(),
                    "harvest_years": 30,
                }
            )
            tables["litter"].append(
                {
                    "plot": id,
                    "now_kg_per_ha": dice.amount(),
                    "before_kg_per_ha": dice.amount(),
                    "carbon": 0.37,
                    "decay": dice.ratio(),
                }
            )
        sampled = {
            "soc_start": dice.amount(9, 12),
            "soc_end": dice.amount(9, 12),
            "bulk_density": 1.3,
            "stones": 0.05,
            "depth_cm": 20,
            "years": 5,
        }
        tables["soil"] += [
            {"plot": id, **dice.choice((sampled, {"stated_kg_co2e_per_ha": dice.amount(-500)}))} for _ in dice.some("a")
        ]
    rated = {"energy": "电力", "power_kw": dice.amount(1, 9), "throughput_kg_per_h": 60, "mass_kg": dice.amount()}
    settings = {
        "province": dice.choice(("浙江省", "Hunan", "四川")),
        "raw_kg": dice.amount(900, 9000),
        "product_kg": dice.amount(300),
        "allocation": dice.choice(("none", "mass", "economic")),
        "price": dice.amount(1, 9),
        "climate": dice.choice((None, "wet", "dry")),
        "volatilisation": dice.choice((None, "by_fertiliser")),
        "as_printed": dice.some(("eq12", "eq17", "eq19", "eq20", "b6")),
    }
    return settings, {
        "plots": plots,
        **tables,
        "machines": [
            {"stage": dice.choice(("processing", "packaging")), **dice.choice((rated, dice.energy(rates=False)))}
            for _ in range(3)
        ],
        "packaging": [
            {"name": name, "amount": dice.amount(), "unit": dice.choice(("kg", "斤"))}
            for name in dice.some(("纸箱", "塑料袋", "地膜"))
        ],
        "coproducts": [{"name": "糠", "kg": dice.amount(), "price": dice.amount(1, 3)} for _ in dice.some("a")],
        "own_factors": [
            WOOD,
            {
                "name": "猪粪",
                "value": dice.amount(0, 2),
                "unit": dice.choice(("kgCO2e/t", "kgCO2e/kgN")),
                "source": "test",
            },
            {"name": "地膜", "value": 3, "unit": "tCO2e/t", "source": "test"},
            *dice.some(
                [
                    {"name": "DAP", "value": 2, "unit": "kgCO2e/kgP2O5", "source": "test"},
                    {"name": "electricity", "value": 0.4, "unit": "tCO2e/MWh", "source": "test"},
                ]
            ),
        ],
    }


def citrus(dice, count=None):
    orchards, fertiliser, energy, cover = [], [], [], []
    for id in dice.ids(count or dice.randint(2, 6)):
        start = dice.choice((dice.amount(4, 20), 12, 20))
        trunk = {"diameter_start": start, "diameter_end": min(24, start + dice.choice((0, 0.7, 4)))}
        practices = {
            "tillage_before": "full",
            "tillage_now": dice.choice(("full", "none")),
            "input_before": "low",
            "input_now": dice.choice(("low", "high_manure")),
            "practice_changed": dice.choice((2005, 2006, 2024)),
        }
        orchards.append(
            {
                **dice.land(id),
                **dice.maybe(harvest=0),
                **dice.maybe(planted=dice.randint(1980, 2024)),
                "town": dice.choice((None, "甲镇", "乙乡", "North", "north")),
                "stage": dice.choice(("juvenile", "early_bearing", "full_bearing", "senescent")),
                "burnt_dry_kg": dice.amount(0),
                "years": dice.choice((1, 2.5, 25)),
                "trees_start": dice.randint(0, 900),
                "trees_end": dice.randint(1, 900),
                **trunk,
                **dice.maybe(tree_kg_start=dice.amount(5, 90), tree_kg_end=dice.amount(5, 90)),
                **dice.choice((practices, {"soc_start": dice.amount(30, 50), "soc_end": dice.amount(30, 50)})),
            }
        )
        products = (
            {"name": "urea"},
            {"name": "氯化钾"},
            {"name": "复合肥", "n": 0.15},
            {"name": "羊粪", "kind": "organic", "n": 0.008},
        )
        fertiliser += [
            {"orchard": id, **one, "amount": dice.amount(), "unit": dice.choice(MASS)} for one in dice.some(products)
        ]
        energy += [{"orchard": id, **dice.energy()} for _ in range(dice.randint(0, 2))]
        cover += [
            {
                "orchard": id,
                "kind": kind,
                "perennial": dice.choice(("true", "false")),
                "share_start": dice.ratio(),
                "share_end": dice.ratio(),
                "biomass_start": dice.amount(1, 40),
                "biomass_end": dice.amount(1, 40),
                "moisture": dice.ratio(),
                "carbon": 0.42,
            }
            for kind in dice.some(("intercrop", "cover"))
        ]
    settings = {
        "province": "浙江",
        "mature_trees": dice.choice(("stock_change", "fruit", "none")),
        "gwp": dice.choice((None, "ar5_20")),
        "as_printed": dice.some(("a1", "eq15", "b5")),
    }
    return settings, {
        "orchards": orchards,
        "fertiliser": fertiliser,
        "energy": energy,
        "ground_cover": cover,
        "own_factors": [WOOD],
    }


def polypropylene(dice):
    def own(name, unit):
        return {"name": name, "value": dice.amount(0, 3), "unit": unit, "source": "test"}

    def row(unit, **cells):
        return {**cells, "amount": dice.amount(), "unit": unit}

    settings = {
        "province": "山东",
        "allocation": dice.choice(("none", "mass", "economic")),
        **dice.maybe(process_t_co2=dice.amount()),
    }
    return settings, {
        "materials": [
            {"name": "propylene", "role": "feedstock", "amount": dice.amount(3, 4), "unit": "万t"},
            {"name": "聚丙烯", "role": "product", "amount": dice.amount(2e4, 2.7e4), "unit": "t", "price": 7600},
            *dice.some(
                [
                    row("Nm³", name="氢气", role="feedstock"),
                    row("kg", name="助剂", role="auxiliary"),
                    row("t", name="丙烷", role="coproduct", price=4000),
                    row("t", name="废料", role="waste", carbon=0.8),
                ]
            ),
        ],
        "utilities": dice.some(
            [
                row("万kWh", name="电力", kind="electricity"),
                row("MWh", name="风电", kind="electricity"),
                row("m³", name="水", kind="water"),
                row("万m³", name="氮气", kind="gas"),
            ]
        ),
        "steam": dice.some(
            [
                row("t", name="甲", enthalpy=2900),
                row("t", name="乙", direction="out"),
                row("MJ", name="丙"),
                row("kg", name="丁", enthalpy=2750, direction="out"),
            ]
        ),
        "fuels": dice.some(
            [
                row("Nm³", name="天然气", upstream="上游", ncv=360),
                row("L", name="柴油"),
                row("t", name="尾气", ncv=45, carbon_per_gj=0.018, oxidation=0.99),
                row("kg", name="木柴"),
            ]
        ),
        "transport": dice.some(
            [
                row("t", carrier="铁路", km=dice.amount()),
                row("L", carrier="汽油", share=dice.ratio()),
                row("t·km", carrier="管道"),
                row("kWh", carrier="电力"),
            ]
        ),
        "releases": dice.some([row("kg", name="甲烷")]),
        "recovery": dice.some([row("Nm³", purity=dice.ratio())]),
        "own_factors": [
            WOOD,
            *(own(name, "tCO2e/t") for name in ("丙烯", "助剂", "废料", "乙", "上游")),
            *(own(name, "kgCO2e/Nm³") for name in ("H2", "氮气")),
            own("水", "kgCO2e/t"),
            own("丁", "kgCO2e/MJ"),
            own("管道", "kgCO2e/t·km"),
        ],
    }


MAKERS = {"agrifood": agrifood, "citrus": citrus, "polypropylene": polypropylene}


def document(standard, seed, **options):
    dice = Dice(seed)
    settings, tables = MAKERS[standard](dice, **options)
    exclusions = [
        {"item": "其他", "estimate": dice.amount(1, 90), "unit": dice.choice(("kgCO2e", "tCO2e")), "reason": "小"}
        for _ in dice.some("ab")
    ]
    if seed % 2:
        random_products.MAKERS[standard](Dice(-seed), settings, tables)
    return {
        "standard": standard,
        "study": {"year": 2025, "grid": dice.choice(GRIDS), **settings},
        **tables,
        "exclusions": exclusions,
    }


def spoiled(standard, seed, slips=3):
    """With blanks, text, negatives, zeros, errors and repeated rows in random places."""
    dice, changed = Dice(seed), copy.deepcopy(document(standard, seed))
    tables = {table.id: table for table in study_of(changed).standard.input_tables}
    for _ in range(slips):
        id = dice.choice([id for id in tables if changed.get(id)])
        row = changed[id] if id == "study" else dice.choice(changed[id])
        if id != "study" and dice.random() < 0.15:
            changed[id].append(dict(row))
        else:
            columns = [key for key in row if key != "as_printed"] * 3 + [column.id for column in tables[id].inputs]
            row[dice.choice(columns)] = dice.choice((None, None, "很多", -1, 0, 46, "mWh", "*", {"error": "#N/A"}))
    return changed
