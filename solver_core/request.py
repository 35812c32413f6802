"""A request to solve: the model, the method and the numerical settings."""

import math
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from solver_core.model.claim_sizes import ExponentialClaims, has_heavy_tail, shape_hint
from solver_core.model.forms import AnyModel, as_balance_sheet
from solver_core.model.parameters import Model
from solver_core.model.reinsurance import ExcessOfLoss, is_optimised
from solver_core.schema import (
    Money,
    Parameters,
    as_decimal,
    is_none,
    not_percent,
    number,
    refuse,
    whole,
)
from solver_core.traits import METHODS, Traits
from solver_core.traits import Method as Method

MAX_TIME_STEPS = 20_000
MAX_RATE_STEPS = 2_000
MAX_GRID_CELLS = 4_000_000
MAX_R_MAX = 5.0
# For `constrained`: rate × surplus steps set the memory, and all three together the time.
MAX_PLANE_CELLS = 100_000
MAX_CONSTRAINED_CELLS = 100_000_000


class Numerics(Parameters):
    """The grid. The solver chooses whatever is left out, and its answer says what it chose."""

    time_steps: Annotated[int, *whole(ge=8, le=MAX_TIME_STEPS)] | None = Field(
        None, exclude_if=is_none, description="Steps from 0 to the horizon.", examples=[500]
    )
    rate_steps: Annotated[int, *whole(ge=10, le=MAX_RATE_STEPS)] | None = Field(
        None, exclude_if=is_none, description="Steps from the lowest rate to r_max.", examples=[100]
    )
    r_max: Annotated[float, *number(gt=-1, lt=MAX_R_MAX), not_percent(MAX_R_MAX)] | None = Field(
        None,
        exclude_if=is_none,
        description="The highest observed rate on the grid at time 0.",
        examples=[0.2],
    )
    tolerance: Annotated[float, *number(ge=1e-14, le=1e-2)] = Field(
        1e-9, description="`projected` and `published`: ends the fixed-point iteration."
    )
    max_iterations: Annotated[int, *whole(ge=1, le=200)] = Field(
        50, description="`projected` and `published`: iterations before the step is halved."
    )
    admissibility_margin: Annotated[float, *number(ge=1e-12, le=0.5)] = Field(
        1e-6,
        description="`projected` and `published`: A must stay this share below the claims' bound.",
    )
    surplus_steps: Annotated[int, *whole(ge=8, le=400)] | None = Field(
        None,
        exclude_if=is_none,
        description="`constrained`: steps across the surplus, from x_min to x_max and a margin.",
    )
    x_min: Money | None = Field(
        None, exclude_if=is_none, description="`constrained`: the lowest surplus to look up."
    )
    x_max: Money | None = Field(
        None, exclude_if=is_none, description="`constrained`: the highest surplus to look up."
    )

    @model_validator(mode="after")
    def _check_size(self) -> Self:
        ceilings = {
            ("time_steps", "rate_steps"): MAX_GRID_CELLS,
            ("surplus_steps", "rate_steps"): MAX_PLANE_CELLS,
            ("time_steps", "rate_steps", "surplus_steps"): MAX_CONSTRAINED_CELLS,
        }
        for names, most in ceilings.items():
            cells = math.prod(getattr(self, name) or 1 for name in names)
            if cells > most:
                refuse(
                    names[:1],
                    f"{' × '.join(names)} is {cells:,}, past the limit of {most:,}. "
                    "Use fewer steps, or leave them out.",
                )
        return self


def _is_beyond_exact(model: Any) -> bool:
    """Whether a model, validated or not, has limits or lists assets with no hedging bond."""

    def field(holder: Any, name: str) -> Any:
        return holder.get(name) if isinstance(holder, dict) else getattr(holder, name, None)

    assets = field(model, "assets")
    unhedged = isinstance(assets, list) and all(as_decimal(field(a, "volatility")) for a in assets)
    return unhedged or field(model, "limits") is not None


class SolveRequest(Parameters):
    """What to solve, and how."""

    model: AnyModel = Field(
        description="The insurer and its market: a whole balance sheet, with `assets` and `lines`, "
        "or the article's form, with `stock`, `bond` and `liabilities`."
    )
    method: Method = Field(
        "exact",
        description="`exact` by default; `constrained` when the model has limits, or is a balance "
        "sheet with no hedging bond.",
    )
    numerics: Numerics = Field(default_factory=Numerics, description="Optional grid settings.")

    @model_validator(mode="before")
    @classmethod
    def _fill_defaults(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        data = {k: v for k, v in data.items() if v is not None or k not in ("method", "numerics")}
        return {"method": "constrained", **data} if _is_beyond_exact(data.get("model")) else data

    @property
    def traits(self) -> Traits:
        return METHODS[self.method]

    def needs_solve(self) -> bool:
        """A subclass that may run without a solve overrides this to skip the method's checks."""
        return True

    @model_validator(mode="after")
    def _check_claim_tails(self) -> Self:
        is_article = isinstance(self.model, Model)
        limit = "liabilities.claim_limit" if is_article else "its claim_limit"
        for k, line in enumerate(as_balance_sheet(self.model).lines):
            law, treaty = line.claim_size, line.reinsurance
            if not (law and line.claim_intensity and has_heavy_tail(law, line.claim_limit)):
                continue
            path = ("model", *(("liabilities",) if is_article else ("lines", k)), "claim_size")
            needs_moment = self.needs_solve() or is_optimised(treaty)
            if needs_moment and not isinstance(treaty, ExcessOfLoss):
                note = " A quota share does not cap it." if treaty else ""
                refuse(
                    path,
                    f"Uncapped {law.kind} claims have no exponential moment, so expected utility "
                    f"is minus infinity whatever is held.{note} Set {limit}, or add "
                    f"excess_of_loss reinsurance. {shape_hint(law)}".strip(),
                )
            if treaty and math.isinf(law.mean()):
                refuse(
                    path,
                    "With a shape of 1 or more the mean claim is infinite, and so is the price of "
                    f"{'excess-of-loss' if isinstance(treaty, ExcessOfLoss) else 'any'} cover. Set "
                    f"{limit}. {shape_hint(law)}".strip(),
                )
        return self

    @model_validator(mode="after")
    def _check_method(self) -> Self:
        traits, model = self.traits, self.model
        if traits.article_form_only and not isinstance(model, Model):
            refuse(
                ("method",),
                f"The method {self.method} takes the article's form only, with stock, bond and "
                'liabilities. For a balance sheet leave method out, or set it to "exact" or '
                '"constrained".',
            )
        if traits.honours_limits:
            self._check_constrained()
        else:
            self._check_unconstrained()
        if traits.as_printed and isinstance(model, Model):
            self._check_published(model)
        if traits.needs_hedging_bond and not model.has_hedging_bond and self.needs_solve():
            remedy = (
                'Add one, or set method to "constrained" (the true optimum) or "projected" (a '
                "quick approximation)."
                if isinstance(model, Model)
                else 'Give one government bond a volatility of 0, or set method to "constrained".'
            )
            refuse(("method",), f"The method exact needs a bond to hedge the rate. {remedy}")
        return self

    @model_validator(mode="after")
    def _check_r_max(self) -> Self:
        r_max, rate = self.numerics.r_max, self.model.short_rate
        if r_max is not None and (r_max <= rate.initial or r_max < rate.shift + 1e-6):
            refuse(
                ("numerics", "r_max"),
                f"r_max {r_max:g} is not above the initial rate {rate.initial:g}. "
                "Raise it, or leave it out.",
                r_max,
            )
        return self

    def _check_constrained(self) -> None:
        if self.model.optimises_reinsurance:
            lines = [] if isinstance(self.model, Model) else self.model.lines
            first = [("lines", k) for k, line in enumerate(lines) if is_optimised(line.reinsurance)]
            refuse(
                ("model", *(first[0] if first else ()), "reinsurance"),
                "The method constrained takes fixed reinsurance only. Give a number; the method "
                "exact shows the best one without limits.",
            )
        low, high, surplus = self.numerics.x_min, self.numerics.x_max, self.model.initial_surplus
        if low is not None and low >= surplus:
            refuse(("numerics", "x_min"), f"Set x_min below the initial surplus, {surplus:g}.")
        if high is not None and high <= surplus:
            refuse(("numerics", "x_max"), f"Set x_max above the initial surplus, {surplus:g}.")

    def _check_unconstrained(self) -> None:
        if self.model.limits is not None:
            refuse(
                ("model", "limits"),
                f"The method {self.method} cannot honour position limits. "
                'Set method to "constrained" or leave it out, or remove the limits.',
            )
        for name in ("surplus_steps", "x_min", "x_max"):
            if getattr(self.numerics, name) is not None:
                refuse(
                    ("numerics", name),
                    f"The method {self.method} has no surplus grid. Remove {name}, or set method "
                    'to "constrained".',
                )

    def _check_published(self, model: Model) -> None:
        rate, liabilities = model.short_rate, model.liabilities
        extensions = {
            ("liabilities", "claim_size"): not isinstance(
                liabilities.claim_size, ExponentialClaims
            ),
            ("liabilities", "claim_limit"): liabilities.claim_limit is not None,
            ("reinsurance",): model.reinsurance is not None,
            ("short_rate", "shift"): rate.shift != 0,
            ("short_rate", "curve"): rate.curve is not None,
        }
        for path, used in extensions.items():
            if used:
                refuse(
                    ("model", *path),
                    "The method published computes the article as printed: uncapped exponential "
                    f"claims, no reinsurance and a plain CIR rate. Change {'.'.join(path)}, or "
                    'set method to "exact".',
                )

    def solve_request(self) -> "SolveRequest":
        """The plain request inside a study's or a simulation's."""
        return SolveRequest(model=self.model, method=self.method, numerics=self.numerics)

    def with_numerics(self, **changes: Any) -> Self:
        """A copy with some numerical settings replaced. The new values are not validated."""
        return self.model_copy(update={"numerics": self.numerics.model_copy(update=changes)})
