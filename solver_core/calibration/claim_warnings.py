"""Reasons to doubt a claim listing, or the law that was fitted to it."""

import math
from itertools import compress

import numpy as np

from solver_core.calibration.claim_laws import LawFit
from solver_core.calibration.columns import is_named
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.model.claim_sizes import GeneralizedParetoClaims
from solver_core.tables.cells import quoted

_FEW_CLAIMS = 30
_CLAIM_NUMBER = r"claim ?(id|no|nr|num|number|ref|reference)\.?"


def warn_of_law(
    source: Source, fit: LawFit, amounts: Array, threshold: float, line: str | None
) -> None:
    law, owner = fit.law, "the line's " if line else "liabilities."
    if math.isfinite(law.largest()):
        source.warn(
            "bounded_tail",
            f"The fitted law allows no claim over {law.largest():.4g}; the largest so far is "
            f"{amounts[-1]:.4g}. If larger ones can happen, set law to another.",
        )
    elif law.gamma_form() is None:
        cover = "" if math.isinf(law.mean()) else ", or add excess_of_loss reinsurance"
        index = ""
        if isinstance(law, GeneralizedParetoClaims):
            index = f" (its shape is 1/α, for a Pareto index α of {1 / law.shape:.3g})"
        source.warn(
            "heavy_tail",
            f"The {law.kind} law has a heavy tail{index}, so the model needs a cap on what one "
            f"claim can cost. Set {owner}claim_limit{cover}.",
        )
    if fit.goodness and fit.goodness.is_poor:
        source.warn(
            "poor_fit",
            f"The {law.kind} law fits these amounts poorly ({fit.goodness}). Set threshold to fit "
            "the large claims alone, or set law to empirical.",
        )
    if fit.reported_share < 1:
        source.warn(
            "claims_below_threshold",
            f"The {law.kind} law describes claims of every size, and puts "
            f"{1 - fit.reported_share:.1%} of them under the threshold, where none was seen. "
            "claim_intensity counts those too. To model the reported claims alone, set law to "
            "generalized_pareto or empirical.",
        )
    elif threshold:
        source.warn(
            "small_claims_left_out",
            f"The model has no claims under {threshold:g}. If the insurer pays such claims, add "
            f"their yearly cost to {owner}outflow_rate.",
        )


def warn_of_listing(source: Source, amounts: Array, threshold: float, years: float | None) -> None:
    if years is None:
        source.warn(
            "no_exposure",
            "The file has no span of dates, so only the claim size is fitted. Set exposure_years "
            "to the years that it covers to get claim_intensity too.",
        )
    _warn_of_repeated_claims(source)
    if amounts.size < _FEW_CLAIMS:
        source.warn(
            "few_claims",
            f"{amounts.size} claims say little of the tail, and the span of their dates is shorter "
            "than the time observed. Set from and to, and treat the fit as a rough guide.",
        )
        return
    smallest, decile, median = np.quantile(amounts, [0, 0.1, 0.5])
    crowded = smallest > 0.2 * median and decile - smallest < 0.3 * (median - decile)
    if crowded and threshold < 0.9 * smallest:
        source.warn(
            "threshold_suspected",
            f"The amounts crowd just above {smallest:g}, as they do when smaller claims are not "
            "reported. If so, set threshold: without it every law is misfitted.",
        )
    if (at_cap := int(np.sum(amounts == amounts[-1]))) >= max(3, 0.002 * amounts.size):
        source.warn(
            "limit_suspected",
            f"{at_cap:,} claims are exactly {amounts[-1]:g}, the largest, as under a policy limit. "
            "The fit takes them at face value and so understates the tail. Set law to empirical.",
        )


def _warn_of_repeated_claims(source: Source) -> None:
    for column in source.table.columns:
        if is_named(column, _CLAIM_NUMBER):
            numbers = list(filter(None, compress(column.cells, source.in_use)))
            if repeats := len(numbers) - len(set(numbers)):
                source.warn(
                    "repeated_claims",
                    f"Rows that repeat an earlier {quoted(column.name)}: {repeats:,}. Each counts "
                    "as a claim of its own; if they are payments, add them up by claim first.",
                )
