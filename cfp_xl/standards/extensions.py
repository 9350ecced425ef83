"""What every standard declares for the higher layers. Each module is imported only when its layer asks."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module


def extensions_of(package: str, model: object) -> dict[str, Callable[[], object]]:
    """By the name of the class that each gives."""
    return {
        "Model": lambda: model,
        "Deliverables": lambda: import_module(f"{package}.report.outline").deliverables(model),
        "LedgerScheme": lambda: import_module(f"{package}.ledger").SCHEME,
        "UncertaintyPlan": lambda: import_module(f"{package}.uncertainty").plan(model),
        "YearPlan": lambda: import_module(f"{package}.years").plan(model),
    }
