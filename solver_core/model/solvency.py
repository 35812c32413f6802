"""What the Solvency II standard formula needs to know beyond the balance sheet itself."""

from typing import Annotated, Any, Literal, get_args

from pydantic import Field, field_validator

from solver_core.schema import (
    MAY_BE_PERCENT,
    NonNegativeMoney,
    Number,
    Parameters,
    not_percent,
    number,
    one_message,
    whole,
)

Rules = Literal["solvency2-2016", "solvency2-2027"]
BondClass = Literal["government", "other_government", "corporate", "covered"]
CapitalClass = Literal[
    BondClass,
    "equity_type_1",
    "equity_type_2",
    "infrastructure",
    "infrastructure_corporate",
    "strategic",
    "strategic_type_2",
    "long_term",
    "long_term_type_2",
    "property",
]

BOND_CLASSES: tuple[str, ...] = get_args(BondClass)
STEPS = '0 (AAA), 1 (AA), 2 (A), 3 (BBB), 4 (BB), 5 (B), 6 (CCC or lower), or "unrated"'
CreditQualityStep = Annotated[
    Annotated[int, *whole(ge=0, le=6)] | Literal["unrated"], one_message(f"Give {STEPS}.")
]
SEGMENTS = (
    "1 motor liability, 2 other motor, 3 marine, aviation and transport, 4 fire and other damage, "
    "5 general liability, 6 credit and suretyship, 7 legal expenses, 8 assistance, 9 miscellaneous "
    "financial loss; non-proportional reinsurance of 10 casualty, 11 marine, aviation and "
    "transport, 12 property"
)
Segment = Annotated[int, *whole(ge=1, le=12), one_message(f"Give one of: {SEGMENTS}.")]
Region = Annotated[
    int, *whole(ge=1, le=18), one_message("Give the region's number in Annex III, from 1 to 18.")
]
_Figure = Annotated[Number, MAY_BE_PERCENT]
_Entry = Annotated[
    _Figure | list[_Figure] | list[list[_Figure]],
    one_message("Give a number, a list of numbers, or a list of such rows."),
]


def by_path(section: Any) -> Any:
    """Nested tables as one with dotted keys. TOML nests a dotted key that is not in quotes."""
    if not isinstance(section, dict):
        return section
    entries: dict[Any, Any] = {}
    for name, value in section.items():
        if value and isinstance(value, dict):
            entries |= {f"{name}.{path}": entry for path, entry in by_path(value).items()}
        else:
            entries[name] = value
    return entries


class GivenCapital(Parameters):
    """The amounts that the model cannot compute. They stay the same at every time."""

    catastrophe: NonNegativeMoney = Field(0.0, description="Non-life catastrophe risk.")
    counterparty_default: NonNegativeMoney = Field(0.0, description="Counterparty default risk.")
    concentration: NonNegativeMoney = Field(0.0, description="Market risk concentration.")
    operational: NonNegativeMoney = Field(0.0, description="Operational risk.")
    loss_absorption: NonNegativeMoney = Field(
        0.0,
        description="The adjustment for deferred taxes and technical provisions, as a positive "
        "amount. It is subtracted.",
    )
    life: NonNegativeMoney = Field(0.0, description="The life module, if there is such business.")
    health: NonNegativeMoney = Field(0.0, description="The health module, likewise.")


class CapitalSettings(Parameters):
    """How the solvency capital requirement is computed."""

    rules: Rules = Field(
        "solvency2-2016", description="`solvency2-2027` applies from 30 January 2027."
    )
    symmetric_adjustment: Annotated[float, *number(gt=-1, lt=1), not_percent(1)] = Field(
        0.0, description="EIOPA's monthly adjustment of the equity shocks.", examples=[0.0]
    )
    given: GivenCapital = Field(default_factory=GivenCapital, description="Zero by default.")
    overrides: dict[Annotated[str, Field(max_length=100)], _Entry] = Field(
        default_factory=dict,
        max_length=200,
        description="Entries of the rules' tables to replace, by dotted path.",
        examples=[{"property.shock": 0.2}],
    )

    _overrides_by_path = field_validator("overrides", mode="before")(by_path)


class SolvencyFloor(Parameters):
    """A floor under own funds over the solvency capital requirement."""

    min: Annotated[float, *number(gt=0, lt=10), not_percent(10)] = Field(
        description="As a decimal: 1.6 for 160%.", examples=[1.6]
    )
