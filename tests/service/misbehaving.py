"""`surplus`, with a solver that goes wrong in a way chosen by the initial surplus."""

import os
import signal
import time

import solver_core
from service.cli import main

DIES, HANGS, RAISES, SLOW = 901, 902, 903, 904

_solve = solver_core.solve


def _solve_badly(request, progress):
    surplus = request.model.initial_surplus
    if surplus == DIES:
        os.kill(os.getpid(), signal.SIGKILL)
    if surplus == HANGS:
        progress(0.5)
        time.sleep(600)
    if surplus == RAISES:
        raise RuntimeError("private detail")
    until = time.process_time() + (1.6 if surplus == SLOW else 0)
    while time.process_time() < until:
        progress(0.5)
    return _solve(request, progress)


if __name__ == "__main__":
    solver_core.solve = _solve_badly
    main()
