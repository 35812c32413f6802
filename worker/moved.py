"""Modules that were released under `worker` and live in the library. Both names import them."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

_HOMES = {
    "reports": "solver_core.reports",
    "operations": "solver_core.operations.table",
    "operation": "solver_core.operations.operation",
    "formats": "solver_core.operations.formats",
    "reporting": "solver_core.operations.reporting",
    "uploads": "solver_core.operations.uploads",
}


class _Aliases(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        package, *steps = name.split(".")
        if package != "worker" or not steps or steps[0] not in _HOMES:
            return None
        home = ".".join([_HOMES[steps[0]], *steps[1:]])
        return ModuleSpec(name, self, origin=home) if find_spec(home) else None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ and module.__spec__.origin
        sys.modules[module.__name__] = import_module(module.__spec__.origin)


def install() -> None:
    sys.meta_path.insert(0, _Aliases())
