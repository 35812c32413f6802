"""What becomes of a proposal when the risk premiums are not those assumed."""

from collections.abc import Mapping

from solver_core.errors import InputError, SurplusError
from solver_core.model.forms import AnyModel, as_balance_sheet
from solver_core.model.names import RATE
from solver_core.model.parameters import Model, ShortRate
from solver_core.model.problem import Problem
from solver_core.request import SolveRequest
from solver_core.schema import Progress, stage
from solver_core.solver import holdings_today
from solver_core.studies.allocation.positions import portfolio
from solver_core.studies.allocation.results import PremiumShift

_SHARE_WHERE_UNKNOWN = 0.25


def premiums_of(model: AnyModel) -> dict[str, float]:
    """Each asset's own over today's rate, and the term premium as −φ."""
    rate = model.short_rate
    own = {
        a.name: a.risk_premium if a.expected_return is None else a.expected_return - rate.initial
        for a in as_balance_sheet(model).assets
        if a.volatility
    }
    return own | {RATE: -rate.market_price_of_risk}


def _with_term_premium(rate: ShortRate, premium: float) -> ShortRate:
    """Keeps κ + φ and κθ, and so today's curve and the reserves' value: only the outlook moves."""
    reversion = rate.mean_reversion + rate.market_price_of_risk + premium
    if reversion <= 0:
        raise InputError("With that term premium and today's curve, the rate would not revert.")
    mean = rate.shift + (rate.long_run_mean - rate.shift) * rate.mean_reversion / reversion
    changes = {"mean_reversion": reversion, "long_run_mean": mean, "market_price_of_risk": -premium}
    return rate.model_copy(update=changes)


def with_premiums(model: AnyModel, premiums: Mapping[str, float]) -> AnyModel:
    """The model with some of those in `premiums_of` replaced."""
    rate = model.short_rate

    def changes(name: str, is_fixed: bool) -> dict[str, float]:
        field, base = ("expected_return", rate.initial) if is_fixed else ("risk_premium", 0.0)
        return {field: base + premiums[name]} if name in premiums else {}

    if RATE in premiums:
        model = model.model_copy(update={"short_rate": _with_term_premium(rate, premiums[RATE])})
    if isinstance(model, Model):
        stock = model.stock.model_copy(update=changes("stock", True))
        return model.model_copy(update={"stock": stock})
    assets = [
        asset.model_copy(update=changes(asset.name, asset.expected_return is not None))
        for asset in model.assets
    ]
    return model.model_copy(update={"assets": assets})


def doubtful_premiums(model: AnyModel) -> list[PremiumShift]:
    """With how far each is to be moved, and no findings yet."""
    errors = {asset.name: asset.premium_standard_error for asset in as_balance_sheet(model).assets}
    shifts = (
        PremiumShift(
            name=name,
            premium=premium,
            shift=_SHARE_WHERE_UNKNOWN * abs(premium) if error is None else error,
            basis="quarter" if error is None else "standard_error",
            lower=None,
            higher=None,
            refusal=None,
        )
        for name, premium in premiums_of(model).items()
        for error in [errors.get(name)]
    )
    return [each for each in shifts if each.shift]


def moved(
    resolved: SolveRequest, doubt: PremiumShift, shares: Mapping[str, float], progress: Progress
) -> PremiumShift:
    """`shares` are the request's own optimal ones."""
    found: dict[str, object] = {}
    for index, (side, way) in enumerate({"lower": -1, "higher": 1}.items()):
        try:
            model = with_premiums(resolved.model, {doubt.name: doubt.premium + way * doubt.shift})
            changed, problem = resolved.model_copy(update={"model": model}), Problem(model)
            amounts = holdings_today(changed, stage(progress, index, 2))
            held = portfolio(problem, amounts, problem.total_assets).shares
            found[side] = {name: (held[name] or 0.0) - share for name, share in shares.items()}
        except SurplusError as error:
            found["refusal"] = str(error)
    return doubt.model_copy(update=found)
