"""Today's zero curve from spot, par or forward yields, and the price of rate risk."""

import re

import numpy as np

from solver_core.calibration.curve_header import NOT_NOMINAL
from solver_core.calibration.curve_quotes import Quotes, open_curve, read_quotes
from solver_core.calibration.options import Compounding, CurveOptions, CurveType
from solver_core.calibration.results import (
    CurveCalibration,
    CurveFit,
    CurveFragment,
    FittedCurve,
)
from solver_core.calibration.risk_price import fit_risk_price
from solver_core.calibration.source import Source
from solver_core.calibration.zero_rates import from_forward, from_par, from_spot
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.parameters import ZeroCurve
from solver_core.schema import Progress, no_progress, portion
from solver_core.tables.cells import folded

_TYPE_WORDS: dict[CurveType, str] = {
    "par": r"\b(par|swap(?!.*\b(spot|zero))|cmt|constant maturit(y|ies)|svenpy\d+)\b",
    "spot": r"\b(spot|zero|sveny\d+)\b",
    "forward": r"\b(forwards?|fwds?|termin\w*|à terme|svenf\d+|if \d+[ym])\b",
}
_INSTANTANEOUS = r"instantaneous|\bsvenf\d|\bif \d+[ym]"
_COMPOUNDING_WORDS: dict[Compounding, str] = {
    "continuous": r"continuous|\bsveny\d",
    "semiannual": r"semi[- ]?annual",
    "annual": r"(?<!semi[- ])\bannual(ly)? compound",
}
_SHORT_END = 0.1
_US_TREASURY_TERM = re.compile(r"\d+ (mo|yr)|dgs\d+(mo)?")
_US_PAR_YIELDS = r"constant maturit|\bcmt\b|\bsvenpy\d|\briflgfc|treasury"
_CONTINUOUS_PUBLISHERS = r"\becb\b|\byc\.b\.u2\b|\bsr \d+[ym]|\buk (nominal|real|ois) spot"


def calibrate_curve(
    file: bytes, options: CurveOptions, progress: Progress = no_progress
) -> CurveCalibration:
    """Turn a file's yields into a zero curve, and fit φ if the process is given."""
    source = open_curve(file, options, portion(progress, 0, 0.9))
    source.refuse("periods_per_year", because="a curve is for one day")
    quotes = read_quotes(source, options)
    curve_type, compounding = _convention(source, options, quotes)
    maturities = quotes.maturities
    if curve_type == "par":
        zero_rates = from_par(maturities, quotes.yields, compounding, portion(progress, 0.9, 1))
    elif curve_type == "spot":
        zero_rates = from_spot(maturities, quotes.yields, compounding)
    else:
        zero_rates = from_forward(maturities, quotes.yields, compounding, curve_type == "forward")
    if curve_type == "forward" and maturities[0] > _SHORT_END:
        source.warn(
            "short_end_assumed",
            f"The forward rate is taken as flat up to the first quote, at {maturities[0]:.3g} "
            "years. The short zero rates rest on that, so use a spot curve if there is one.",
        )
    _warn_of_kinks(source, maturities, zero_rates)
    price = fit_risk_price(source, options, maturities, zero_rates)
    return CurveCalibration(
        request=options,
        model=CurveFragment(
            short_rate=FittedCurve(
                curve=ZeroCurve(maturities=maturities.tolist(), zero_rates=zero_rates.tolist()),
                market_price_of_risk=price.phi if price else None,
            )
        ),
        standard_errors={"market_price_of_risk": price.standard_error} if price else {},
        fit=CurveFit(
            curve_type=curve_type,
            compounding=compounding,
            quotes=quotes.yields.tolist(),
            maturity_labels=quotes.terms,
            cir_zero_rates=price.zero_rates.tolist() if price else None,
            rmse=price.rmse if price else None,
            max_error=price.max_error if price else None,
        ),
        read=quotes.read,
        warnings=source.warnings,
    )


def _convention(
    source: Source, options: CurveOptions, quotes: Quotes
) -> tuple[CurveType, Compounding]:
    """From the options, else from the file's headings, else by custom and with a warning."""
    labels = [folded(label) for label in (*quotes.labels, *quotes.terms)]
    own, above = " | ".join(labels), source.titles
    heading = f"{own} | {above}"
    if not options.curve_type and re.search(r"discount factor|\bprices?\b", own):
        raise InputError(
            "The header speaks of prices or discount factors. Set column to one of yields; or, if "
            "these are yields, set curve_type.",
            "/column",
        )
    if re.search(NOT_NOMINAL, heading) and "nominal" not in heading:
        source.warn(
            "not_nominal",
            "The headings speak of real yields or inflation. The model needs nominal yields.",
        )
    ways = [name for name, words in _COMPOUNDING_WORDS.items() if re.search(words, heading)]
    stated_type = options.curve_type or _stated_type(own, above)
    stated_way = options.compounding or (ways[0] if len(ways) == 1 else None)
    if stated_type == "forward" and not stated_way:
        return "forward", "continuous"
    is_treasury = sum(bool(_US_TREASURY_TERM.fullmatch(label)) for label in set(labels)) > 1
    has_coupons = stated_way not in ("continuous", "simple")
    curve_type: CurveType = stated_type or ("par" if is_treasury and has_coupons else "spot")
    usual: Compounding = "annual"
    custom = "by default"
    if curve_type == "par" and (is_treasury or re.search(_US_PAR_YIELDS, heading)):
        usual, custom = "semiannual", "as US Treasury yields with these headings are"
    elif curve_type == "spot" and re.search(_CONTINUOUS_PUBLISHERS, heading):
        usual, custom = "continuous", "as central banks' curves with these headings are"
    compounding = stated_way or usual
    unstated = [
        name for name, way in (("curve_type", stated_type), ("compounding", stated_way)) if not way
    ]
    if unstated:
        source.warn(
            "convention_assumed",
            f"The yields are taken as {curve_type} yields with {compounding} compounding, "
            f"{custom}. Set {' and '.join(unstated)} to confirm or change that.",
        )
    return curve_type, compounding


def _stated_type(own: str, above: str) -> CurveType | None:
    """The yields' own header may pick among the types in a title, but not contradict it."""
    named, titled = (
        {name for name, words in _TYPE_WORDS.items() if re.search(words, text)}
        for text in (own, above)
    )
    types = named & titled or named | titled
    if len(types) > 1:
        raise InputError(
            f"The headings speak of {' and of '.join(sorted(types))} yields. Set curve_type.",
            "/curve_type",
        )
    if types == {"forward"} and not re.search(_INSTANTANEOUS, f"{own} | {above}"):
        raise InputError(
            'The headings speak of forward rates. Set curve_type to "forward" if they are '
            'instantaneous, or to "period_forward" if each runs from the maturity before it.',
            "/curve_type",
        )
    return types.pop() if types else None


def _warn_of_kinks(source: Source, maturities: Array, zero_rates: Array) -> None:
    """One wrong quote shows as a spike that both neighbours disagree with."""
    rise, fall = np.diff(zero_rates)[:-1], -np.diff(zero_rates)[1:]
    spikes = np.flatnonzero((rise * fall > 0) & (np.minimum(abs(rise), abs(fall)) > 0.01))
    if spikes.size:
        source.warn(
            "outlier",
            f"The zero rate at {maturities[spikes[0] + 1]:g} years is over a percentage point from "
            "both its neighbours. Check that quote: the model will reprice it exactly.",
        )
