"""A calibration on the screen, and as a CSV row for each parameter."""

from collections.abc import Iterator
from typing import Any

from service.commands.request_files import Json
from service.commands.views.numbers import aligned, counted, number
from solver_core.reports.document import Table

Block = Table | str


def blocks(answer: Json) -> Iterator[Block]:
    yield from _what_was_read(answer["read"])
    if answer.get("rate_read"):
        yield from _what_was_read(answer["rate_read"])
    rows = [
        [row["parameter"], _shown(row["value"]), _error(row["standard_error"])]
        for row in records(answer)
    ]
    yield Table(["Parameter", "Value", "Standard error"], rows)
    yield from _FITS[answer["kind"]](answer["fit"])


def records(answer: Json) -> list[Json]:
    errors = answer["standard_errors"]
    return [
        {"parameter": path, "value": value, "standard_error": errors.get(path.rpartition(".")[2])}
        for path, value in _parameters(answer["model"])
    ]


def _parameters(fragment: Json, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in fragment.items():
        if name == "curve":
            for years, rate in zip(value["maturities"], value["zero_rates"], strict=True):
                yield f"zero rate at {counted(round(years, 4), 'year')}", rate
        elif isinstance(value, dict):
            yield from _parameters(value, f"{prefix}{name}.")
        else:
            yield prefix + name, counted(len(value), "value") if isinstance(value, list) else value


def _shown(value: float | str) -> str:
    return value if isinstance(value, str) else number(value)


def _error(error: float | None) -> str:
    return "" if error is None else number(error, digits=2)


def _what_was_read(read: Json) -> Iterator[str]:
    first, last = read["first_date"], read["last_date"]
    dates = "" if not first else f", on {first}" if first == last else f", {first} to {last}"
    rows = counted(read["rows_used"], "row")
    yield f'Read {rows} of "{read["column"]}" as {read["unit"]}{dates}.'
    for skipped in (*read["skipped"], *read["not_data"]):
        example = f': "{skipped["example"]}"' if skipped["example"] else ""
        yield (
            f"Left out {counted(skipped['count'], 'row')} ({skipped['reason'].replace('_', ' ')}),"
            f" {'at' if skipped['count'] == 1 else 'first at'} row {skipped['rows'][0]}{example}"
        )


def _residuals(fit: Json) -> str:
    return (
        f"Residuals: Kolmogorov-Smirnov distance {fit['ks_statistic']:.3f}, kurtosis "
        f"{fit['residual_kurtosis']:.2f}, autocorrelation {fit['residual_autocorrelation']:z.2f}."
    )


def _short_rate_fit(fit: Json) -> Iterator[Block]:
    yield f"The fit is {fit['verdict']}."
    yield _residuals(fit)


def _stock_fit(fit: Json) -> Iterator[Block]:
    yield _residuals(fit)


def _curve_fit(fit: Json) -> Iterator[Block]:
    yield f"The quotes were taken as {fit['curve_type']} yields, {fit['compounding']} compounding."
    if fit["rmse"] is not None:
        yield (
            f"Before its shift, the CIR curve misses them by {1e4 * fit['rmse']:.1f} basis points "
            f"(root mean square), and by {1e4 * fit['max_error']:.1f} at most."
        )


def _claims_fit(fit: Json) -> Iterator[Block]:
    yield f"The size law is {fit['law']}. The lowest AIC is the best fit:"
    write = aligned(law["aic"] for law in fit["laws"])
    rows = [[law["kind"], write(law["aic"]), f"{law['ks_statistic']:.3f}"] for law in fit["laws"]]
    yield Table(["Law", "AIC", "Kolmogorov-Smirnov distance"], rows)


_FITS = {
    "short_rate": _short_rate_fit,
    "stock": _stock_fit,
    "curve": _curve_fit,
    "claims": _claims_fit,
}
