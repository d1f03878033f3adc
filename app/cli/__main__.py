"""`python -m interwell.app.cli`, for where the `interwell` script is not on the path."""

import sys

from .main import main

sys.exit(main())
