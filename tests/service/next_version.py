"""`surplus`, as it will be when the solver's version has been raised."""

import solver_core
from service.cli import main

if __name__ == "__main__":
    solver_core.ENGINE_VERSION = "next"
    main()
