"""The helper of a first start, whose failures nobody would otherwise see."""

from solver_core.methods.constrained import equation, surface
from solver_core.operations import precompile


def test_it_reaches_the_kernels_on_both_sides_of_the_programme_without_calling_it(monkeypatch):
    def spy(module, name):
        kernel = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *given: called.add(name) or kernel(*given))

    called = set()
    for name in "_weights", "best_on_level", "_assemble":
        spy(equation, name)
    for name in "_interpolate", "best_in_states":
        spy(surface, name)
    precompile.around_the_programme()
    assert called == {"_weights", "_assemble", "_interpolate"}
