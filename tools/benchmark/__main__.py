"""`python -m tools.benchmark [TOPIC…]` prints a Markdown table, and fails if a target is missed."""

from __future__ import annotations

import sys
import tempfile
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from tools import benchmark


def main(topics: list[str]) -> int:
    known = [module.name for module in iter_modules(benchmark.__path__) if not module.name.startswith("_")]
    if unknown := set(topics) - set(known):
        sys.exit(f"No topic {', '.join(unknown)}. Choose from: {', '.join(known)}")
    print("| Topic | What | Measured | Target |\n|---|---|---|---|")
    missed = False
    for topic in topics or known:
        with tempfile.TemporaryDirectory() as folder:
            for figure in import_module(f"{benchmark.__name__}.{topic}").run(Path(folder)):
                target = (
                    ""
                    if figure.target is None
                    else f"{'≥' if figure.at_least else '≤'} {figure.target:g}{'' if figure.met else ', missed'}"
                )
                value = f"{figure.value:,.0f}" if figure.value >= 100 else f"{figure.value:.3g}"
                print(f"| {topic} | {figure.what} | {value} {figure.unit} | {target} |", flush=True)
                missed |= not figure.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
