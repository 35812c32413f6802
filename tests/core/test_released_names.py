import pickle
from importlib import import_module

import pytest


@pytest.mark.parametrize(
    ("released", "home"),
    [
        ("worker.reports", "solver_core.reports"),
        ("worker.reports.charts.policy", "solver_core.reports.charts.policy"),
        ("worker.operations", "solver_core.operations.table"),
        ("worker.formats", "solver_core.operations.formats"),
    ],
)
def test_a_moved_module_is_the_same_under_its_released_name(released, home):
    assert import_module(released) is import_module(home)


@pytest.mark.parametrize("kind", ["ShortRate", "Stock", "Curve", "Claims"])
def test_an_upload_keeps_its_released_name(kind):
    upload = getattr(import_module("worker.uploads"), f"{kind}Upload")(file=b"YQ==")
    assert pickle.loads(pickle.dumps(upload)).file == b"a"


def test_a_name_that_never_existed_is_still_missing():
    with pytest.raises(ModuleNotFoundError):
        import_module("worker.reports.nothing")
