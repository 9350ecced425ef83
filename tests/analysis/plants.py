"""Studies so simple that their statistics have closed forms."""

from cfp_xl.analysis import analyse
from tests.studies import document, study_of

Z = 1.959964
EXACT = {"uncertainty": 0}


def plant(*feeds, tonnes=1, of_product=0, **more):
    """Its footprint is the sum of amount × factor over `feeds`, divided by `tonnes`.

    A feed is (name, amount, its uncertainty, factor, its uncertainty).
    """
    rows = [
        {"name": name, "role": "feedstock", "amount": amount, "unit": "t", "uncertainty": uncertainty, "note": f"#{n}"}
        for n, (name, amount, uncertainty, _, _) in enumerate(feeds)
    ]
    factors = {
        name: {"name": name, "value": value, "unit": "tCO2e/t", "source": "test", "uncertainty": uncertainty}
        for name, _, _, value, uncertainty in feeds
    }
    product = {"name": "聚丙烯", "role": "product", "amount": tonnes, "unit": "t", "uncertainty": of_product}
    return {
        "standard": "polypropylene",
        "study": {"year": 2025, "process_t_co2": 0},
        "materials": [*rows, product],
        "own_factors": list(factors.values()),
        **more,
    }


def with_exact_rows(example):
    changed = document(example)
    for rows in changed.values():
        for row in rows if isinstance(rows, list) else ():
            row.update(EXACT)
    return changed


def analysed(changed, draws=2000, seed=1):
    return analyse(study_of(changed), draws, seed)


def by_path(analysis):
    return {driver.path: driver for driver in analysis.sensitivity}
