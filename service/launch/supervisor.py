"""Runs functions as child processes, restarts those that die, and leaves none behind.

Children are forked, so they start in milliseconds with every kernel already compiled.
"""

import logging
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress

from worker.logs import log

Tier = Mapping[str, Callable[[], None]]
"""Processes that start and stop together, by name."""

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
_TICK_SECONDS = 0.05
_SECONDS_BETWEEN_STARTS = 1.0
_SECONDS_TO_STOP = 8.0


class _Child:
    def __init__(self, name: str, main: Callable[[], None]) -> None:
        self.name, self._main = name, main
        self.start()

    def start(self) -> None:
        context = multiprocessing.get_context("fork")
        self.process = context.Process(target=self._run, args=(os.getpid(),), name=self.name)
        self.process.start()
        self.started = time.monotonic()
        log("process started", name=self.name, child_pid=self.process.pid)

    def _run(self, parent: int) -> None:
        # In a group of its own, Ctrl-C reaches only the supervisor, which stops children in order.
        os.setsid()
        for number in _STOP_SIGNALS:
            signal.signal(number, signal.SIG_DFL)
        threading.Thread(target=_die_with, args=(parent,), daemon=True).start()
        self._main()

    def kill_group(self) -> None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid or 0, signal.SIGKILL)


def _die_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.2)
    os.killpg(os.getpid(), signal.SIGKILL)


def _stop(children: list[_Child]) -> None:
    deadline = time.monotonic() + _SECONDS_TO_STOP
    for child in children:
        child.process.terminate()
    for child in children:
        child.process.join(max(deadline - time.monotonic(), 0))
        child.kill_group()


def supervise(tiers: Iterable[Tier], on_tick: Callable[[], None] = lambda: None) -> None:
    """Run until a stop signal. Later tiers depend on earlier ones, and so are stopped first.

    A tier is started before the next one is asked for. Until the last has started, a stop signal
    ends this process at once, and the children follow it.
    """
    running: list[list[_Child]] = []
    try:
        for tier in tiers:
            running.append([_Child(name, main) for name, main in tier.items()])
        stops: list[int] = []
        for number in _STOP_SIGNALS:
            # Under nohup, SIGHUP stays ignored.
            if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, lambda number, frame: stops.append(number))
        while not stops:
            for child in (child for children in running for child in children):
                may_start = time.monotonic() - child.started > _SECONDS_BETWEEN_STARTS
                if may_start and (code := child.process.exitcode) is not None:
                    log("process died", logging.WARNING, name=child.name, exit_code=code)
                    child.kill_group()
                    child.start()
            on_tick()
            time.sleep(_TICK_SECONDS)
    finally:
        for children in reversed(running):
            _stop(children)
        log("stopped")
