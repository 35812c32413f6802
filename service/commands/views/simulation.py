"""A simulation on the screen, and as a CSV row for each strategy."""

from collections.abc import Iterator

from service.commands.request_files import Json
from service.commands.terminal import Block, Table
from service.commands.views.numbers import ABSENT, counted, estimate, number, percentage

_VERDICTS = {True: "agrees", False: "DISAGREES", None: "cannot be judged"}


def certainty_equivalent(strategy: Json) -> str:
    status, shown = strategy["utility"]["status"], estimate(strategy["certainty_equivalent"])
    return {"minus_infinity": "-infinity", "unreliable": f"{shown} (unreliable)"}.get(status, shown)


def blocks(answer: Json) -> Iterator[Block]:
    request, strategies = answer["request"], answer["strategies"]
    settings = request["simulation"]
    yield (
        f"Surplus in {counted(request['model']['horizon'], 'year')} ± standard error "
        f"({settings['paths']:,} paths, {counted(settings['time_steps'], 'step')}, "
        f"seed {settings['seed']})"
    )
    yield _table(strategies, [_outcome(name, strategies) for name in strategies])
    yield _table(strategies, [_risk(strategy) for strategy in strategies.values()])
    if check := answer["checks"]["value_function"]:
        yield (
            f"The solver's certainty equivalent is {number(check['expected'])}; "
            f"the simulated one {_VERDICTS[check['passed']]}."
        )


def _table(strategies: Json, rows: list[dict[str, str]]) -> Table:
    cells = [[name, *row.values()] for name, row in zip(strategies, rows, strict=True)]
    return Table(["Strategy", *rows[0]], cells)


def _outcome(name: str, strategies: Json) -> dict[str, str]:
    strategy = strategies[name]
    row = {"Certainty equivalent": certainty_equivalent(strategy)}
    if "optimal" in strategies and len(strategies) > 1:
        gain = strategies["optimal"]["gains"].get(name)
        row["Optimal gains"] = _gain(gain) if gain else ""
    return row | {"Mean": estimate(strategy["mean"])}


def _gain(gain: Json) -> str:
    found = gain["certainty_equivalent"]
    if gain["unbounded"] or found["value"] is None:
        return "unbounded" if gain["unbounded"] else ABSENT
    return estimate(found) + (" (unreliable)" if found["standard_error"] is None else "")


def _risk(strategy: Json) -> dict[str, str]:
    row = {
        "Standard deviation": estimate(strategy["std"]),
        "Ruin at any time": percentage(strategy["ruin_probability"]),
    }
    for highest in strategy["value_at_risk"][-1:]:
        row[f"{100 * highest['level']:g}% VaR"] = estimate(highest)
    return row


def records(answer: Json) -> list[Json]:
    return [
        {"strategy": name, **strategy, "warnings": answer["warnings"]}
        for name, strategy in answer["strategies"].items()
    ]
