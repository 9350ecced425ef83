"""Builds the offline bundle. It needs micromamba and a connection, and runs on any system."""

from __future__ import annotations

import argparse
import subprocess
import sys
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from tools.bundle import build, locks


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.bundle", description=__doc__)
    parser.add_argument("-o", "--output", type=Path, default=build.ROOT / "dist" / f"{build.NAME}.zip", metavar="OUT")
    parser.add_argument("--lock", action="store_true", help="choose the newest versions and rewrite the locks, with uv")
    options = parser.parse_args()
    try:
        if options.lock:
            locks.renew()
            print(f"Wrote {locks.CONDA} and {locks.WHEELS}")
        else:
            build.write(options.output)
            print(f"Wrote {options.output} ({options.output.stat().st_size / 1e6:.0f} MB)")
    except subprocess.CalledProcessError as error:
        sys.exit(f"{' '.join(error.cmd[:4])} failed:\n{error.stdout[-2000:]}{error.stderr[-2000:]}")
    except (locks.LockError, UnusableError, OSError) as error:
        sys.exit(str(error))
    return 0


if __name__ == "__main__":
    sys.exit(main())
