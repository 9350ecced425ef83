"""`python -m tools.pictures` renders the guides' pictures from real workbooks.

It needs LibreOffice, Poppler and ImageMagick.
"""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

from cfp_xl import cli
from cfp_xl.locale.text import LANGS, Text

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "pictures"
# Each picture's sheet, and the share of its first page to keep.
PICTURES = {
    "results": (Text("结果", "Results"), 0.6),
    "fertiliser": (Text("施肥", "Fertiliser"), 0.4),
    "departures": (Text("偏离", "Departures"), 0.5),
    "trace": (Text("追溯", "Trace"), 0.6),
}


def _run(*command: object) -> str:
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, encoding="utf-8").stdout


def main(scratch: Path) -> None:
    FOLDER.mkdir(exist_ok=True)
    for lang in LANGS:
        plain, traced = scratch / f"plain-{lang}.xlsx", scratch / f"{lang}.xlsx"
        cli.main(["new", str(plain), "--example", "tea", "--lang", lang, "--rows", "7"])
        cli.main(["trace", str(plain), "-o", str(traced)])
        _run(
            "soffice",
            f"-env:UserInstallation={(scratch / 'profile').as_uri()}",
            "--headless",
            "--convert-to",
            "pdf",
            "--outdir",
            scratch,
            traced,
        )
        pdf = traced.with_suffix(".pdf")
        pages = _run("pdftotext", pdf, "-").split("\f")
        for name, (sheet, share) in PICTURES.items():
            page = next(number for number, text in enumerate(pages, 1) if f"{traced.name} · {sheet[lang]}\n" in text)
            _run("pdftoppm", "-r", 120, "-f", page, "-l", page, "-singlefile", "-png", pdf, scratch / name)
            crop = (
                "-crop",
                f"100%x{share:.0%}+0+0",
                "-trim",
                "-bordercolor",
                "white",
                "-border",
                10,
                "+dither",
                "-colors",
                64,
                "-strip",
            )
            _run("convert", scratch / f"{name}.png", *crop, FOLDER / f"{name}.{lang}.png")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
