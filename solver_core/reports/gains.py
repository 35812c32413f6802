"""What one strategy gains over the others, claiming no more than the paths show."""

from collections.abc import Iterator
from enum import Enum

from solver_core.reports.comparison import estimated, what_it_holds
from solver_core.reports.document import Block, Caution, Cell, Paragraph, Row, Table
from solver_core.reports.numbers import MARGIN_ERRORS, Money, chance, listed, years
from solver_core.reports.strategies import in_words, label
from solver_core.simulation import SimulationResult
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import Estimate

_HIGH_RUIN = 0.05


class Verdict(Enum):
    """How a strategy stands against a benchmark: in a table, and in a sentence about them."""

    BETTER = "Better", "It does better than {}."
    UNBOUNDED = (
        "The benchmark is minus infinity",
        "Its gain over {} has no figure: expected utility is minus infinity there, because on "
        "some market paths interest magnifies a very large claim too far. That says little of "
        "ordinary outcomes.",
    )
    SAME = "The same", "It does the same as {}."
    WITHIN_ERROR = "Within sampling error", "The paths cannot tell it apart from {}."
    UNRELIABLE = (
        "Not reliably measured",
        "It could not be compared reliably with {}, since an estimate rests on too few paths.",
    )
    BOTH_INFINITE = (
        "Both minus infinity",
        "It cannot be ranked against {}: expected utility is minus infinity on both sides.",
    )
    WORSE = "Worse", "It does worse than {}."
    INFINITELY_WORSE = (
        "Worse: minus infinity",
        "Its own expected utility is minus infinity, so it does worse than {}.",
    )

    def __init__(self, label: str, sentence: str) -> None:
        self.label, self.sentence = label, sentence


def verdict(
    result: SimulationResult, subject: StrategyName, benchmark: StrategyName, money: Money
) -> Verdict:
    own, other = (result.strategies[name].utility.status for name in (subject, benchmark))
    if own == "minus_infinity":
        return Verdict.BOTH_INFINITE if other == own else Verdict.INFINITELY_WORSE
    if other == "minus_infinity":
        return Verdict.UNBOUNDED
    gain = result.strategies[subject].gains[benchmark].certainty_equivalent
    if gain.value is None or gain.standard_error is None:
        return Verdict.UNRELIABLE
    if max(abs(gain.value), gain.standard_error) < money.resolution:
        return Verdict.SAME
    if abs(gain.value) <= MARGIN_ERRORS * gain.standard_error:
        return Verdict.WITHIN_ERROR
    return Verdict.BETTER if gain.value > 0 else Verdict.WORSE


def _with_margin(estimate: Estimate, money: Money) -> str:
    """With one more digit where a clear difference would round to its own margin."""
    size, error = abs(estimate.value or 0.0), estimate.standard_error or 0.0
    margin = MARGIN_ERRORS * error
    write = money.showing(margin)
    write = money.showing(margin / 10) if write(size) == write(margin) else write
    return f"{write(size)} ± {write(margin)}"


def summary(result: SimulationResult, subject: StrategyName, money: Money) -> str:
    """A sentence for each verdict that occurs. Only a clear difference is given a figure."""
    groups: dict[Verdict, list[str]] = {each: [] for each in Verdict}
    outside = [name for name, each in result.strategies.items() if each.respects_limits is False]
    is_beaten = False
    for name, gain in result.strategies[subject].gains.items():
        found, words = verdict(result, subject, name, money), in_words(name)
        if found in (Verdict.BETTER, Verdict.WORSE):
            words += f" (by {_with_margin(gain.certainty_equivalent, money)})"
        groups[found].append(words)
        is_beaten |= found is Verdict.WORSE and name not in outside
    sentences = [each.sentence.format(listed(names)) for each, names in groups.items() if names]
    if is_beaten and subject == "optimal" and not result.request.simulation.rebalancing:
        sentences.append(
            "No allowed strategy can beat the optimal one, so chance or numerical error is at work."
        )
    if outside:
        sentences.append(f"The limits are ignored by {listed([in_words(n) for n in outside])}.")
    if groups[Verdict.BETTER] or groups[Verdict.WORSE]:
        sentences.append("Each ± is a margin of about 95% confidence.")
    return " ".join(sentences)


def table(result: SimulationResult, subject: StrategyName, money: Money) -> Table:
    rows: list[Row] = []
    for name, gain in result.strategies[subject].gains.items():
        found = verdict(result, subject, name, money)
        measured = gain.certainty_equivalent.standard_error is not None
        figure = estimated(gain.certainty_equivalent if measured else None, money)
        rows.append([Cell(label(name), what_it_holds(result, name, money)), figure, found.label])
    note = (
        "A gain is the difference in certainty equivalent. Its margin compares the two strategies "
        "path by path, so it can be narrower than either's own."
    )
    return Table(["Benchmark", "Gain over it", "Finding"], rows, note, word_columns=1)


def over_benchmarks(
    result: SimulationResult, subject: StrategyName, money: Money
) -> Iterator[Block]:
    own = f"The {subject} strategy {what_it_holds(result, subject, money)}."
    if len(result.strategies) == 1:
        yield Paragraph(f"{own} No benchmark was simulated, so no gain can be given.")
    else:
        yield Paragraph(f"{own} {summary(result, subject, money)}")
        yield table(result, subject, money)


def ruin(result: SimulationResult, subject: StrategyName) -> Iterator[Block]:
    """Expected utility does not see ruin, so a better strategy may well be ruined more often."""
    own, cash = result.strategies[subject].ruin_probability, result.strategies.get("cash")
    horizon, paths = years(result.request.model.horizon), result.request.simulation.paths
    if not own.value:
        yield Paragraph(f"The surplus stayed above zero on all {paths:,} paths.")
        return
    finding = f"The surplus falls below zero within {horizon} on {chance(own.value)} of the paths"
    if cash and subject != "cash":
        finding += f", against {chance(cash.ruin_probability.value or 0.0)} when holding cash"
    if own.value < _HIGH_RUIN:
        yield Paragraph(f"{finding}.")
    else:
        remark = "The model carries on after ruin, and the strategy does not aim to avoid it."
        yield Caution("The risk of ruin is high.", f"{finding}. {remark}")
