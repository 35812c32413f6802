"""A solution on the screen."""

from collections.abc import Iterator

from service.commands.request_files import Json
from service.commands.terminal import Block, Table
from service.commands.views.numbers import aligned, counted, number, plain

ASSETS = ("stock", "bond", "cash")

_PARTS = ("myopic", "rate_hedge", "liability_hedge", "surplus_hedge")


def holding(point: Json) -> tuple[str, Json]:
    """The method's whole portfolio, with its name."""
    name = "optimal" if point["optimal"] else "projected"
    return name, point[name]


def blocks(answer: Json) -> Iterator[Block]:
    today, request = answer["initial"], answer["request"]
    yield (
        f"To hold today, with a surplus of {plain(today['x'])} and the rate at "
        f"{100 * today['r']:.4g}% (method {request['method']})"
    )
    errors = answer["error_estimate"]["initial"]
    yield _amounts(today, errors)
    if today["retention"] is not None:
        yield f"Reinsurance: keep up to {number(today['retention'])} of each claim."
    if today["retained_share"] is not None:
        yield f"Reinsurance: keep {today['retained_share']:.2%} of each claim."
    for asset, limit in (today["binding"] or {}).items():
        if limit != "none":
            yield f"The {asset} is held at its limit ({limit})."
    yield (
        f"Certainty equivalent in {counted(request['model']['horizon'], 'year')}: "
        f"{number(today['certainty_equivalent'])} "
        f"(estimated error {errors['certainty_equivalent']:.1g})."
    )
    if cost := answer.get("cost_of_limits"):
        yield f"The limits cost {number(cost['certainty_equivalent'])} of certainty equivalent."
    yield answer["admissibility"]["message"]


def _amounts(today: Json, errors: Json) -> Table:
    name, whole = holding(today)
    parts = {f"  {part.replace('_', ' ')}": today[part] for part in _PARTS if today[part]}
    amounts = {name.capitalize(): whole, **parts}
    write = aligned(value for row in amounts.values() for value in row.values())
    rows = [
        [label, *(write(row[asset]) if asset in row else "" for asset in ASSETS)]
        for label, row in amounts.items()
    ]
    rows.append(["Estimated error", f"{errors['stock']:.1g}", f"{errors['bond']:.1g}", ""])
    return Table(["", *map(str.capitalize, ASSETS)], rows)
