"""`python -m rulsys` is the `rulsys` command."""

import sys

from rulsys.cli import main

if __name__ == "__main__":
    sys.exit(main())
