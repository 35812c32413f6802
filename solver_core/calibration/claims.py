"""Claim frequency and size from a listing.

A law that also describes the claims under the threshold needs their number too, so its λ is the
reported frequency over S(u). Every law then expects the same number of reported claims.
"""

import math

import numpy as np

from solver_core.calibration.claim_laws import LawFit, fit_laws
from solver_core.calibration.claim_warnings import warn_of_law, warn_of_listing
from solver_core.calibration.exposure import covered_period, dispersion
from solver_core.calibration.options import ClaimsOptions
from solver_core.calibration.results import (
    ClaimsCalibration,
    ClaimsFit,
    ClaimsFragment,
    FittedClaimsLine,
    FittedLiabilities,
    RankedLaw,
    Read,
)
from solver_core.calibration.selection import select_rows
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.claim_sizes import MAX_EMPIRICAL_AMOUNTS, ClaimSize, EmpiricalClaims
from solver_core.schema import MAX_MONEY, Progress, no_progress, portion
from solver_core.tables import Column
from solver_core.tables.cells import quoted

# "Paid" is not among these: it is only part of a claim that is still open.
_AMOUNT_NAMES = (
    r"((claim|loss|incurred) ?)?(amount|size|cost)|loss(es)?|severity|(total )?incurred"
    r"|(schaden)?(betrag|höhe)|montant|importe",
)
_OCCURRENCE_NAMES = (r".*(loss|accident|occurr|incident|event|schaden).*", "(claim ?)?date")
_NOT_A_CLAIM = r"premium|sum insured|deductible|excess|limit|recover|reserve"
_AIC_TIE = 2.0
_FEWEST_CLAIMS = 5
_HIGHEST_INTENSITY = 1e9


def calibrate_claims(
    file: bytes, options: ClaimsOptions, progress: Progress = no_progress
) -> ClaimsCalibration:
    """Fit λ and every size law to the claims in a file, and rank the laws by AIC."""
    source = Source(file, options, portion(progress, 0, 0.6))
    source.refuse("unit", "periods_per_year", because="a listing has a row for each claim")
    # With the exposure given, doubtful dates are no reason to refuse a file or skip a claim.
    about_dates = ("from_", "to", "date_column", "date_part", "date_order")
    if options.exposure_years is None or any(getattr(options, name) for name in about_dates):
        source.read_dates(_OCCURRENCE_NAMES)
    select_rows(source, options)
    threshold = options.threshold or 0.0
    amounts, read = _read_amounts(source, threshold)
    period = None if options.exposure_years else covered_period(source)
    years = options.exposure_years or (period.years if period else None)
    frequency = amounts.size / years if years else None
    if frequency and frequency > _HIGHEST_INTENSITY:
        raise InputError(f"That is {frequency:.3g} claims a year. Check it.", "/exposure_years")

    fits = fit_laws(amounts, threshold, portion(progress, 0.6, 1))
    ranked = [_ranked(fit, frequency, amounts.size, options.line) for fit in fits]
    chosen = _choose(source, ranked, options, fits)
    model = None if chosen is None else ranked[chosen].model
    if chosen is None or model is None:
        model = _fragment(_empirical(source, amounts), frequency, options.line)
        errors = _intensity_error(frequency, amounts.size, 0.0)
    else:
        errors = ranked[chosen].standard_errors
        warn_of_law(source, fits[chosen], amounts, threshold, options.line)
    warn_of_listing(source, amounts, threshold, years)
    return ClaimsCalibration(
        request=options,
        model=model,
        standard_errors=errors,
        fit=ClaimsFit(
            law=model.claims.claim_size.kind,
            laws=ranked,
            claims=amounts.size,
            mean_claim=amounts.mean(),
            largest_claim=amounts[-1],
            exposure_years=years,
            reported_intensity=frequency,
            dispersion=dispersion(source, period) if period else None,
        ),
        read=read,
        warnings=source.warnings,
    )


def _read_amounts(source: Source, threshold: float) -> tuple[Array, Read]:
    """In rising order, so that the order of the rows cannot matter."""
    column = source.value_column(_AMOUNT_NAMES, "the claim amounts", unlike=_NOT_A_CLAIM)
    source.warn_of_scale(column.labels)
    listed = source.positions.size
    numbers = source.read_numbers(column)
    values = numbers.values
    if count := listed - source.positions.size:
        source.warn(
            "amounts_missing",
            f"Rows without an amount are not counted as claims: {count:,}. If they are claims that "
            "are still open, the frequency is understated.",
        )
    if source.in_use.any() and (values[source.in_use] < 0).all():
        raise InputError(
            f"Every amount in {quoted(column.name)} is negative. Write claims as positive amounts.",
            "/column",
        )
    is_tiny = (values > 0) & (values < 1e3 / MAX_MONEY)
    if cell := source.first_of(numbers.is_percent | is_tiny | (values > MAX_MONEY / 1e3), column):
        raise InputError(
            f"{cell} is not an amount of money that the model can hold. "
            "Correct it, or set column to the claim amounts.",
            "/column",
        )
    _skip_unlabelled_total(source, column, values)
    if count := source.skip(values <= 0, "not_positive", column):
        source.warn("amounts_not_positive", f"Zero or negative amounts are left out: {count:,}.")
    source.require(_FEWEST_CLAIMS, "claims")
    largest = np.sort(values[source.in_use])[-_FEWEST_CLAIMS]
    if threshold > largest:
        raise InputError(
            f"Fewer than {_FEWEST_CLAIMS} claims reach {threshold:g}. "
            f"Set threshold well under {largest:g}.",
            "/threshold",
        )
    source.skip(values < threshold, "below_threshold", column)
    amounts = np.sort(values[source.in_use])
    if np.ptp(amounts) < 1e-5 * amounts[-1]:
        raise InputError(
            f"Every amount in {quoted(column.name)} is {amounts[0]:g}, which no size law can be "
            "fitted to. Set column to the claim amounts; or, for claims of one size, write the "
            "empirical law with that amount into the request.",
            "/column",
        )
    return amounts, source.report(column.name, numbers, "money")


def _skip_unlabelled_total(source: Source, column: Column, values: Array) -> None:
    positions = source.positions
    if positions.size <= _FEWEST_CLAIMS:
        return
    ends, half = positions[[0, -1]], values[positions].sum() / 2
    totals = source.mask(ends[np.isclose(values[ends], half, rtol=1e-5, atol=0)])
    if cell := source.first_of(totals, column):
        source.warn("total_row", f"{cell} is the sum of the other rows, and is left out.")
        source.skip(totals, "total", column)


def _fragment(law: ClaimSize, intensity: float | None, line: str | None) -> ClaimsFragment:
    if line:
        return ClaimsFragment(
            lines=[FittedClaimsLine(name=line, claim_intensity=intensity, claim_size=law)]
        )
    return ClaimsFragment(liabilities=FittedLiabilities(claim_intensity=intensity, claim_size=law))


def _intensity_error(
    intensity: float | None, count: int, log_share_error: float
) -> dict[str, float | None]:
    if intensity is None:
        return {}
    return {"claim_intensity": intensity * math.sqrt(1 / count + log_share_error**2)}


def _ranked(fit: LawFit, frequency: float | None, count: int, line: str | None) -> RankedLaw:
    usable = fit.goodness and (frequency or 1.0) <= _HIGHEST_INTENSITY * fit.reported_share
    intensity = frequency / fit.reported_share if frequency and usable else None
    return RankedLaw(
        kind=fit.law.kind,
        model=_fragment(fit.law, intensity, line) if usable else None,
        standard_errors=_intensity_error(intensity, count, fit.log_share_error)
        | fit.standard_errors,
        log_likelihood=fit.log_likelihood,
        aic=fit.aic,
        ks_statistic=fit.ks_statistic,
        ks_p_value=fit.goodness.p_value if fit.goodness else None,
    )


def _choose(
    source: Source, ranked: list[RankedLaw], options: ClaimsOptions, fits: list[LawFit]
) -> int | None:
    """The law's place in the ranking. None stands for the empirical law."""
    if options.law == "empirical":
        return None
    usable = {law.kind: place for place, law in enumerate(ranked) if law.model}
    if options.law:
        if options.law not in usable:
            raise InputError(
                f"These claims do not identify the {options.law} law, or the number of claims that "
                f"it puts under the threshold. Set law to {' or '.join([*usable, 'empirical'])}.",
                "/law",
            )
        return usable[options.law]
    places = list(usable.values())
    equal = [place for place in places if ranked[place].aic <= ranked[places[0]].aic + _AIC_TIE]
    chosen = max(equal, key=lambda place: round(fits[place].reported_share, 2), default=None)
    used = "empirical" if chosen is None else ranked[chosen].kind
    if 0 not in places and (chosen is None or ranked[chosen].aic > ranked[0].aic + _AIC_TIE):
        source.warn(
            "unidentified",
            f"The {ranked[0].kind} law has the lowest AIC, but only with parameters that the "
            f"claims do not identify, so the {used} law is used.",
        )
    elif chosen:
        source.warn(
            "laws_tied",
            f"The {ranked[0].kind} law has the lowest AIC, but the {used} law fits as well and "
            "assumes less that was not seen, so it is used. To choose, set law.",
        )
    return chosen


def _empirical(source: Source, amounts: Array) -> EmpiricalClaims:
    if amounts.size > MAX_EMPIRICAL_AMOUNTS:
        source.warn(
            "amounts_grouped",
            f"The empirical law holds {MAX_EMPIRICAL_AMOUNTS:,} amounts, so neighbours in size are "
            "averaged. That keeps the mean and softens the very largest claims.",
        )
        edges = np.linspace(0, amounts.size, MAX_EMPIRICAL_AMOUNTS + 1)
        # Amounts over the smallest keep the running sum's rounding from making any negative.
        running = np.append(0, np.cumsum(amounts - amounts[0]))
        grouped = np.diff(np.interp(edges, np.arange(running.size), running)) / np.diff(edges)
        amounts = amounts[0] + np.maximum(grouped, 0)
    return EmpiricalClaims(amounts=amounts.tolist())
