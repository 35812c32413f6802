"""The general form of the insurer's problem: any assets, lines of business and claim reserves.

    dSᵢ/Sᵢ = (r + mᵢ) dt + σᵢ dWᵢ − Bᵢ σ_r √y dW^r,   mᵢ = πᵢ − φ Bᵢ y
    dX = (r X + u·m + φ y D − α) dt + Σ uᵢσᵢ dWᵢ − (u·B − D) σ_r √y dW^r − Σ β_k dW_k − claims

X is own funds: total assets less the reserves' value L. Bᵢ is a bond's sensitivity to the rate, and
D that of the reserves, in money. Line k has β_k² = volatility² + (reserves.volatility L_k)².
"""

from collections.abc import Iterator, Sequence
from typing import Annotated, Self, get_args

from pydantic import Field, model_validator

from solver_core.model.claim_sizes import ClaimSize
from solver_core.model.correlation import CorrelationMatrix
from solver_core.model.mandate import Group, Mandate
from solver_core.model.names import CASH, RATE, Name, check_known, check_new
from solver_core.model.parameters import Current, Insurer, Years, check_maturity
from solver_core.model.reinsurance import Reinsurance, is_optimised
from solver_core.model.solvency import (
    BOND_CLASSES,
    SEGMENTS,
    STEPS,
    CapitalClass,
    CapitalSettings,
    CreditQualityStep,
    Region,
    Segment,
)
from solver_core.schema import (
    CalibrationWarnings,
    Location,
    NonNegativeMoney,
    Parameters,
    PositiveMoney,
    Rate,
    is_none,
    not_percent,
    number,
    refuse,
    refuse_all,
)

MAX_ASSETS = MAX_LINES = 30
MAX_PAYMENT_YEARS = 150
LEAST_VOLATILITY = 1e-4
_NEEDS_REGION = "needs its region, from 1 to 18, as other lines of its segment have theirs."

Volatility = Annotated[float, *number(ge=0, lt=3), not_percent(3)]


class Asset(Parameters):
    """A class of investments. With `tenor` or `maturity` it is a bond, and moves with the rate."""

    name: Name = Field(description="Names the asset in limits and answers.", examples=["equity"])
    volatility: Volatility = Field(
        description="σᵢ of its own noise, a year. A bond's risk from the rate comes on top. Zero "
        "for one government bond, the hedging bond.",
        examples=[0.17],
    )
    risk_premium: Rate = Field(
        0.0,
        description="πᵢ: its expected return over the short rate. A bond earns the term premium "
        "on top.",
        examples=[0.045],
    )
    expected_return: Rate | None = Field(
        None, exclude_if=is_none, description="A constant r + πᵢ, in place of `risk_premium`."
    )
    premium_standard_error: Annotated[float, *number(ge=0, lt=1), not_percent(1)] | None = Field(
        None,
        exclude_if=is_none,
        description="How well the premium is known. It does not change the optimum.",
    )
    tenor: Years | None = Field(
        None, exclude_if=is_none, description="The constant remaining life of a rolled bond."
    )
    maturity: Years | None = Field(
        None, exclude_if=is_none, description="A bond's fixed date, beyond the horizon."
    )
    capital_class: CapitalClass | None = Field(
        None,
        exclude_if=is_none,
        description="For `capital`. `government` is a member state's, in its own currency. "
        "`strategic` and `long_term` are of type 1.",
    )
    credit_quality_step: CreditQualityStep | None = Field(
        None, exclude_if=is_none, description=f"Of a bond that is not `government`: {STEPS}."
    )
    foreign_share: Annotated[float, *number(ge=0, le=1), not_percent(1.01)] | None = Field(
        None, exclude_if=is_none, description="For `capital`: the share in unhedged currency."
    )

    @model_validator(mode="after")
    def _check_terms(self) -> Self:
        if self.expected_return is not None and self.risk_premium:
            refuse(("expected_return",), 'Give either "risk_premium" or "expected_return".')
        if self.tenor and self.maturity:
            refuse(("maturity",), 'Give either "tenor", for a rolled bond, or "maturity".')
        if 0 < self.volatility < LEAST_VOLATILITY:
            refuse(("volatility",), f"Give at least {LEAST_VOLATILITY:g}, or 0 for a hedging bond.")
        if self.volatility == 0 and not self.life:
            refuse(
                ("volatility",),
                f'With no volatility and no tenor or maturity, "{self.name}" is cash, which is not '
                "listed. Give its volatility or its tenor, or remove it.",
            )
        if self.volatility == 0 and (self.risk_premium or self.expected_return is not None):
            refuse(
                ("risk_premium" if self.risk_premium else "expected_return",),
                f'"{self.name}" has no volatility of its own, so it earns only the term premium '
                "that short_rate.market_price_of_risk sets: more would be a free profit. Remove "
                "this, or give the bond its spread risk as volatility.",
            )
        return self

    @property
    def life(self) -> float:
        """A bond's years left today; zero for any other asset."""
        return self.maturity or self.tenor or 0.0


class Reserves(Parameters):
    """What is still to be paid on claims that have already happened."""

    payments: list[NonNegativeMoney] = Field(
        min_length=1,
        max_length=MAX_PAYMENT_YEARS,
        description="One a year and paid evenly through it, net of reinsurance.",
        examples=[[130, 48, 16, 6]],
    )
    volatility: Volatility = Field(
        0.0, description="A share of their value, per √year.", examples=[0.08]
    )
    renewed: bool = Field(
        True,
        strict=True,
        description="True for a going concern, whose pattern stays ahead of it; false for run-off.",
    )


class Line(Parameters):
    """A line of business."""

    name: Name = Field(description="Names the line.", examples=["fire"])
    premium_rate: NonNegativeMoney = Field(
        0.0, description="Premium a year, before reinsurance.", examples=[220]
    )
    outflow_rate: NonNegativeMoney = Field(
        0.0, description="Expenses and steady claims, a year.", examples=[180]
    )
    volatility: NonNegativeMoney = Field(
        0.0, description="The outflow's noise, in money per √year.", examples=[14]
    )
    claim_intensity: Annotated[float, *number(ge=0, le=1e9)] = Field(
        0.0, description="λ: expected number of claims a year.", examples=[10]
    )
    claim_size: ClaimSize | None = Field(
        None, exclude_if=is_none, description="The law of one claim, at its present value."
    )
    claim_limit: PositiveMoney | None = Field(
        None, exclude_if=is_none, description="The most paid on one claim, before reinsurance."
    )
    reinsurance: Reinsurance | None = Field(None, exclude_if=is_none, description="Its treaty.")
    reserves: Reserves | None = Field(None, exclude_if=is_none, description="Its claim reserves.")
    segment: Segment | None = Field(
        None, exclude_if=is_none, description=f"For `capital`: {SEGMENTS}."
    )
    region: Region | None = Field(
        None,
        exclude_if=is_none,
        description="For `capital`: its number in Annex III of the regulation. Lines of a segment "
        "in different regions diversify.",
    )

    @model_validator(mode="after")
    def _check_claims(self) -> Self:
        if self.claim_size is None:
            for field in ("claim_intensity", "claim_limit", "reinsurance"):
                if getattr(self, field):
                    message = f'"{self.name}" has {field} but no claim_size. Add the claims\' law.'
                    refuse(("claim_size",), message)
        elif "claim_intensity" not in self.model_fields_set:
            # The default of no claims would turn the line's premiums into profit.
            message = f'"{self.name}" has a law of claims but no number a year. Give it, or 0.'
            refuse(("claim_intensity",), message)
        return self


def _missing_for_capital(asset: Asset) -> Iterator[tuple[str, str]]:
    kind, step = asset.capital_class, asset.credit_quality_step
    if kind is None:
        yield "capital_class", f"needs one of: {', '.join(get_args(CapitalClass))}."
    elif kind in BOND_CLASSES and not asset.life:
        yield "tenor", f"is of the class {kind}, so give its tenor or its maturity."
    if kind in BOND_CLASSES and kind != "government" and step is None:
        yield "credit_quality_step", f"needs its rating: {STEPS}."


class BalanceSheet(Insurer):
    """An insurer's whole balance sheet. `initial_surplus` is its own funds."""

    assets: list[Asset] = Field(
        min_length=1, max_length=MAX_ASSETS, description="Cash is the remainder, and is not listed."
    )
    lines: list[Line] = Field(
        default_factory=list, max_length=MAX_LINES, description="The insurance business."
    )
    correlations: CorrelationMatrix | None = Field(
        None, exclude_if=is_none, description="Zero by default."
    )
    limits: Mandate | None = Field(
        None, exclude_if=is_none, description="The mandate, for the method `constrained`."
    )
    current: Current = None
    capital: CapitalSettings | None = Field(
        None, exclude_if=is_none, description="With this, answers give the solvency ratio."
    )
    calibration_warnings: CalibrationWarnings = None

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        mandate = self.limits or Mandate()
        lists: dict[Location, Sequence[Asset | Line | Group]] = {
            ("assets",): self.assets,
            ("lines",): self.lines,
            ("limits", "groups"): mandate.groups,
        }
        check_new(
            ((*path, index, "name"), entry.name)
            for path, entries in lists.items()
            for index, entry in enumerate(entries)
        )
        held = [*(asset.name for asset in self.assets), CASH]
        for path, names in (("limits", "assets"), mandate.assets), (("current",), self.current):
            check_known((((*path, name), name) for name in names or ()), held, "an asset or cash")
        for index, group in enumerate(mandate.groups):
            members = ((("limits", "groups", index, "of", n), m) for n, m in enumerate(group.of))
            check_known(members, held, "an asset or cash")
        if self.correlations:
            listed = enumerate(self.correlations.names)
            rows = ((("correlations", "names", n), name) for n, name in listed)
            check_known(rows, self.noise_names, "an asset, a line or the rate")
        return self

    @model_validator(mode="after")
    def _check_bonds(self) -> Self:
        hedging = None
        for index, asset in enumerate(self.assets):
            check_maturity(asset.maturity, self.horizon, ("assets", index, "maturity"))
            if asset.volatility == 0 and hedging:
                refuse(
                    ("assets", index, "volatility"),
                    f'"{hedging.name}" and "{asset.name}" both have zero volatility, and one rate '
                    "factor cannot tell two such bonds apart. Merge them, or give one its tracking "
                    "error as volatility, for example 0.01.",
                )
            hedging = asset if asset.volatility == 0 else hedging
        return self

    @model_validator(mode="after")
    def _check_capital(self) -> Self:
        if self.capital_settings:
            refuse_all(
                [
                    *(
                        (("assets", index, field), f'"{asset.name}" {message}')
                        for index, asset in enumerate(self.assets)
                        for field, message in _missing_for_capital(asset)
                    ),
                    *(
                        (("lines", index, "segment"), f'"{line.name}" needs one of: {SEGMENTS}.')
                        for index, line in enumerate(self.lines)
                        if line.segment is None
                    ),
                    *(
                        (("lines", index, "region"), f'"{line.name}" {_NEEDS_REGION}')
                        for index, line in enumerate(self.lines)
                        if not line.region
                        and any(k.region and k.segment == line.segment for k in self.lines)
                    ),
                ]
            )
        return self

    @property
    def current_holdings(self) -> dict[str, float]:
        """Of every asset, in order. One that `current` leaves out is not held."""
        return {asset.name: (self.current or {}).get(asset.name, 0.0) for asset in self.assets}

    @property
    def solvency_floor(self) -> float | None:
        floor = self.limits and self.limits.solvency_ratio
        return floor.min if floor else None

    @property
    def capital_settings(self) -> CapitalSettings | None:
        """A floor brings the default settings with it."""
        return self.capital or (CapitalSettings() if self.solvency_floor else None)

    @property
    def noise_names(self) -> list[str]:
        """Every source of noise: the assets', the rate's, then the lines'."""
        return [*(asset.name for asset in self.assets), RATE, *(line.name for line in self.lines)]

    @property
    def optimises_reinsurance(self) -> bool:
        return any(is_optimised(line.reinsurance) for line in self.lines)

    @property
    def has_hedging_bond(self) -> bool:
        return any(asset.volatility == 0 for asset in self.assets)
