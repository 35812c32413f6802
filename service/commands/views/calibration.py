"""A calibration on the screen, and as a CSV row for each parameter."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from service.commands.request_files import Json
from service.commands.views.numbers import ABSENT, aligned, counted, number
from solver_core.reports.document import Table

Block = Table | str
_MOST_MATURITIES = 16
_MOST_CORRELATED_NAMES = 8
_LONGEST_COLUMN_LIST = 80


def blocks(answer: Json) -> Iterator[Block]:
    yield from _what_was_read(answer["read"])
    if answer.get("rate_read"):
        yield from _what_was_read(answer["rate_read"])
    yield from _FITS[answer["kind"]](answer)


def records(answer: Json) -> list[Json]:
    errors = answer["standard_errors"]
    return [
        {
            "parameter": path,
            "value": value,
            "standard_error": errors.get(path.removeprefix("assets."))
            or errors.get(path.rpartition(".")[2]),
        }
        for path, value in _parameters(answer["model"])
    ]


def _parameters(fragment: Json, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in fragment.items():
        if name == "curve":
            for years, rate in zip(value["maturities"], value["zero_rates"], strict=True):
                yield f"zero rate at {counted(round(years, 4), 'year')}", rate
        elif name in ("assets", "lines"):
            for entry in value:
                fields = {field: entry[field] for field in entry if field != "name"}
                yield from _parameters(fields, f"{name}.{entry['name']}.")
        elif name == "payments":
            yield from ((f"{prefix}payment in year {n}", paid) for n, paid in enumerate(value, 1))
        elif name == "correlations" and "matrix" in value:
            for i, (one, row) in enumerate(zip(value["names"], value["matrix"], strict=True)):
                for other, correlation in zip(value["names"][:i], row, strict=False):
                    yield f"correlation of {other} with {one}", correlation
        elif isinstance(value, dict):
            yield from _parameters(value, f"{prefix}{name}.")
        else:
            yield prefix + name, counted(len(value), "value") if isinstance(value, list) else value


def _estimates(rows: list[Json]) -> Table:
    def shown(row: Json) -> list[str]:
        value, error = row["value"], row["standard_error"]
        text = value if isinstance(value, str) else number(value)
        return [row["parameter"], text, "" if error is None else number(error, digits=2)]

    return Table(["Parameter", "Value", "Standard error"], list(map(shown, rows)))


def _what_was_read(read: Json) -> Iterator[str]:
    first, last, names = read["first_date"], read["last_date"], read["column"]
    dates = "" if not first else f", on {first}" if first == last else f", {first} to {last}"
    if len(names) > _LONGEST_COLUMN_LIST:
        names = names[:_LONGEST_COLUMN_LIST] + "…"
    yield f'Read {counted(read["rows_used"], "row")} of "{names}" as {read["unit"]}{dates}.'
    for skipped in (*read["skipped"], *read["not_data"]):
        example = f': "{skipped["example"]}"' if skipped["example"] else ""
        yield (
            f"Left out {counted(skipped['count'], 'row')} ({skipped['reason'].replace('_', ' ')}),"
            f" {'at' if skipped['count'] == 1 else 'first at'} row {skipped['rows'][0]}{example}"
        )


def _history(answer: Json) -> Iterator[Block]:
    fit = answer["fit"]
    yield _estimates(records(answer))
    if "verdict" in fit:
        yield f"The fit is {fit['verdict']}."
    yield (
        f"Residuals: Kolmogorov-Smirnov distance {fit['ks_statistic']:.3f}, kurtosis "
        f"{fit['residual_kurtosis']:.2f}, autocorrelation {fit['residual_autocorrelation']:z.2f}."
    )


def _curve(answer: Json) -> Iterator[Block]:
    fit, curve = answer["fit"], answer["model"]["short_rate"]["curve"]
    columns = (
        curve["maturities"],
        fit["quotes"],
        curve["zero_rates"],
        fit.get("maturity_labels", []),
    )
    rows = [
        [counted(round(years, 4), "year"), label or "", f"{quote:z.3%}", f"{rate:z.3%}"]
        for years, quote, rate, label in zip_longest(*columns)
    ]
    count = len(rows)
    # Denser at the short end, where a curve bends.
    spread = {round((count - 1) * (n / _MOST_MATURITIES) ** 2) for n in range(_MOST_MATURITIES + 1)}
    shown = sorted(spread) if count > 1.5 * _MOST_MATURITIES else range(count)
    yield Table(["Maturity", "In the file", "Quote", "Zero rate"], [rows[i] for i in shown])
    if len(shown) < count:
        yield f"{len(shown)} of the {count:,} maturities are listed. --out curve.csv has them all."
    if price_of_risk := records(answer)[count:]:
        yield _estimates(price_of_risk)
    kind = fit["curve_type"].replace("_", " ")
    yield f"The quotes were taken as {kind} yields, {fit['compounding']} compounding."
    if fit["rmse"] is not None:
        yield (
            f"Before its shift, the CIR curve misses them by {1e4 * fit['rmse']:.1f} basis points "
            f"(root mean square), and by {1e4 * fit['max_error']:.1f} at most."
        )


def _claims(answer: Json) -> Iterator[Block]:
    fit = answer["fit"]
    yield _estimates(records(answer))
    yield f"The size law is {fit['law']}. The lowest AIC is the best fit:"
    write = aligned(law["aic"] for law in fit["laws"])
    rows = [
        [
            law["kind"],
            write(law["aic"]),
            f"{law['ks_statistic']:.3f}",
            ABSENT if law.get("ks_p_value") is None else f"{law['ks_p_value']:.3f}",
        ]
        for law in fit["laws"]
    ]
    yield Table(["Law", "AIC", "Kolmogorov-Smirnov distance", "p"], rows)


def _triangle(answer: Json) -> Iterator[Block]:
    fit = answer["fit"]
    origins, when = fit["origins"], fit["valuation_date"]
    yield (
        f"{len(origins)} origins from {origins[0]['name']} to {origins[-1]['name']}, "
        f"{fit['periods_per_year']} a year, of {fit['amounts']} {fit['basis']} claims. "
        f"Development: {fit['development']}{f', up to {when}' if when else ''}."
    )
    yield f"Factors: {', '.join(f'{f:.4f}' for f in fit['factors'])}; tail {fit['tail']:g}."
    figures = {
        "Reserve" if fit["basis"] == "paid" else "Still to be incurred": fit["reserve"],
        "Mack's standard error": fit["mack_standard_error"],
        "One-year standard error": fit["one_year_standard_error"],
    }
    write, (line,) = aligned(figures.values()), answer["model"]["lines"]
    rows = [[name, write(value)] for name, value in figures.items()]
    if "reserves" in line:
        rows.append(["Volatility", f"{line['reserves']['volatility']:.1%}"])
    yield Table([line["name"], "Amount"], rows)
    if fit["payments"]:
        columns = {"Forecast payments": fit["payments"]}
        columns |= {"Really paid": fit["actual_so_far"]} if fit["actual_so_far"] else {}
        years = enumerate(zip_longest(*columns.values()), start=1)
        yield Table(["Year", *columns], [[str(n), *map(write, paid)] for n, paid in years])


def _assets(answer: Json) -> Iterator[Block]:
    fit, assets = answer["fit"], answer["model"]["assets"]
    correlations = answer["model"]["correlations"]
    cash = f' Cash is "{fit["cash"]}".' if fit["cash"] else ""
    held = fit["values"].replace("_", " ")
    yield f"The columns hold {held}, {fit['periods_per_year']:.3g} rows a year.{cash}"
    mean = "risk_premium" if "risk_premium" in assets[0] else "expected_return"
    rows = [
        [
            asset["name"],
            *(f"{asset[name]:z.2%}" for name in (mean, "premium_standard_error", "volatility")),
            f"{asset['tenor']:.2f}" if "tenor" in asset else ABSENT,
            f"{history['years']:.1f}",
        ]
        for asset, history in zip(assets, fit["assets"], strict=True)
    ]
    mean_title = mean.replace("_", " ").capitalize()
    yield Table(["Asset", mean_title, "Standard error", "Own volatility", "Tenor", "Years"], rows)
    names = correlations["names"]
    if len(names) > _MOST_CORRELATED_NAMES:
        yield "The correlations are too many to list. --out assets.html shows them."
    elif len(names) > 1:
        matrix = zip(names, correlations["matrix"], strict=True)
        rows = [[name, *(f"{value:z.2f}" for value in row)] for name, row in matrix]
        yield Table(["Correlations", *names], rows)


_FITS = {
    "short_rate": _history,
    "stock": _history,
    "curve": _curve,
    "claims": _claims,
    "triangle": _triangle,
    "assets": _assets,
}
