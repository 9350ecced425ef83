"""Purchases, SKUs, grades, paddies, the supplement and supplies of electricity, added to a random study."""

SUPPLIES = (None, "onsite", "direct_line", "contract", "certificate")


def _row(dice, unit, **cells):
    return {**cells, "amount": dice.amount(), "unit": unit}


def agrifood(dice, settings, tables):
    ids = dice.ids(dice.randint(1, 3))
    weights = [dice.amount() for _ in ids]
    tables["skus"] = [
        {"id": id, "kg": settings["product_kg"] * weight / sum(weights), **dice.maybe(unit_kg=dice.ratio())}
        for id, weight in zip(ids, weights, strict=True)
    ]

    def for_some(rows):
        return [{**row, **dice.maybe(sku=dice.choice(ids))} for row in rows]

    bought = round(settings["raw_kg"] * dice.choice((1, dice.ratio(), dice.ratio())), 3)
    tables["purchases"] = [
        {"name": "外购", "role": "raw", "amount": bought * 2, "unit": "斤"},
        *for_some(
            dice.some(
                [_row(dice, "kg", name="盐", role="ingredient"), _row(dice, "m³", name="自来水", role="ingredient")]
            )
        ),
    ]
    energies = [
        _row(dice, "GJ", energy="蒸汽"),
        _row(dice, "kg", energy="液化气"),
        _row(dice, "t", energy="烟煤"),
        _row(dice, "MJ", energy="风电", supply=dice.choice(SUPPLIES)),
    ]
    tables["machines"] = for_some(
        [*tables["machines"], *({"stage": "processing", **row} for row in dice.some(energies))]
    )
    packs = [_row(dice, "只", name="纸箱", piece_g=dice.amount()), _row(dice, "万个", name="瓶盖")]
    tables["packaging"] = for_some([*tables["packaging"], *dice.some(packs)])
    items = [
        _row(dice, "t", name="铁路", km=dice.amount()),
        _row(dice, "t·km", name="内燃机车"),
        _row(dice, "g", name="R-22"),
        _row(dice, "kg", name="N2O"),
        _row(dice, "L", name="柴油"),
        _row(dice, "kWh", name="电力"),
        _row(dice, "m³", name="自来水"),
        {"amount": 0},
    ]
    stages = ("inbound", "site", "distribution", "use", "end_of_life")
    tables["supplement"] = for_some({"stage": stage, **row} for stage in stages for row in dice.sample(items, 2))
    tables["paddies"] = [
        {
            "plot": plot["id"],
            "days": dice.randint(80, 150),
            "water": dice.choice(("continuous", "single_drainage", "multiple_drainage", "rainfed")),
            "preseason": dice.choice(("dry_short", "dry_long", "flooded")),
            "straw": dice.amount(0, 8),
            "straw_timing": dice.choice(("recent", "early")),
            "manure": dice.choice((0, 12)),
            **dice.maybe(compost=dice.amount(0, 9), green_manure=dice.amount(0, 9)),
        }
        for plot in tables["plots"]
        if plot["system"].endswith("rice")
    ]
    for plot in dice.some([plot for plot in tables["plots"] if plot["crop"] == "小麦"]):
        plot["crop"] = "大麦"
    tables["own_factors"] += [
        {"name": "外购", "value": dice.ratio(), "unit": "tCO2e/t", "source": "test", **dice.maybe(removals=0.1)},
        {"name": "盐", "library": "moenv_refined_table_salt"},
        {"name": "自来水", "library": "gbt51366_tap_water"},
        {"name": "瓶盖", "value": 0.004, "unit": "kgCO2e/个", "source": "test"},
    ]


def polypropylene(dice, settings, tables):
    def grade(name):
        return {"name": name, "role": "product", "amount": dice.amount(100), "unit": "t", "carbon": 0.85, "price": 8000}

    def for_some(rows):
        return [{**row, **dice.maybe(sku=dice.choice(("聚丙烯", "K8003", "t30*")))} for row in rows]

    added = [_row(dice, "t", name="乙烯", role="feedstock"), _row(dice, "个", name="吨袋", role="packaging")]
    tables["materials"] += [grade("K8003"), *for_some(added), grade("T30*"), grade("k8003")]
    power = _row(dice, "GJ", name="光伏", kind="electricity", supply=dice.choice(SUPPLIES))
    tables["utilities"] = for_some([*tables["utilities"], power])
    tables["steam"], tables["fuels"] = for_some(tables["steam"]), for_some(tables["fuels"])
    tables["releases"] += dice.some([_row(dice, "kg", name="R410A"), _row(dice, "kg", name="N2O")])
    tables["own_factors"] += [
        {"name": "乙烯", "library": "moenv_ethylene"},
        {"name": "吨袋", "value": 6, "unit": "kgCO2e/个", "source": "test"},
    ]


def citrus(dice, settings, tables):
    for row in tables["energy"]:
        if row["energy"] == "光伏发电":
            row["supply"] = dice.choice(SUPPLIES)


MAKERS = {"agrifood": agrifood, "citrus": citrus, "polypropylene": polypropylene}
