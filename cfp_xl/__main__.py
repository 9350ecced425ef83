import sys

from cfp_xl.cli import main

if __name__ == "__main__":
    sys.exit(main())
