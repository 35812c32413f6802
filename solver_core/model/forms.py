"""The two forms of a model, and the edge at which the article's becomes a balance sheet."""

from collections.abc import Sequence
from functools import partial
from typing import Annotated, Any

from pydantic import Field, WrapValidator

from solver_core.model.balance_sheet import Asset, BalanceSheet, Line
from solver_core.model.correlation import CorrelationMatrix
from solver_core.model.mandate import Mandate, Rule
from solver_core.model.names import RATE
from solver_core.model.parameters import Correlations, Limits, Model
from solver_core.schema import PerMoney, is_none, refuse

_ARTICLE_FIELDS = [
    *((name,) for name in ("stock", "bond", "liabilities", "reinsurance")),
    *(("correlations", name) for name in Correlations.model_fields),
    *(("limits", name) for name in Limits.model_fields),
]
_SHEET_FIELDS = [
    *((name,) for name in ("assets", "lines", "capital")),
    *(("correlations", name) for name in CorrelationMatrix.model_fields),
    *(("limits", name) for name in Mandate.model_fields),
]
_AS_SHEET = {
    "stock": "List the stock under assets",
    "bond": "List the bond under assets",
    "liabilities": "List the liabilities under lines",
    "reinsurance": "Give each line its own reinsurance",
    "correlations": "Give correlations as names and a matrix",
    "limits": "Give limits by name under limits.assets",
}


def _first_used(model: dict[str, Any], paths: Sequence[tuple[str, ...]]) -> tuple[str, ...]:
    for path in paths:
        holder = model.get(path[0]) if len(path) > 1 else model
        if isinstance(holder, dict) and path[-1] in holder:
            return path
    return ()


def _by_form(forms: tuple[type[Model], type[BalanceSheet]], model: Any, handler: Any) -> Any:
    """A union would report both forms' errors, and put its members' names in their paths."""
    if type(model) in forms:
        return model
    model = dict(model) if isinstance(model, Model | BalanceSheet) else model
    general = _first_used(model, _SHEET_FIELDS) if isinstance(model, dict) else ()
    if general and (article := _first_used(model, _ARTICLE_FIELDS)):
        refuse(
            article,
            f"The two forms of a model are mixed: {'.'.join(article)} belongs to the article's, "
            f"and {'.'.join(general)} to a balance sheet. {_AS_SHEET[article[0]]}, or keep to "
            "stock, bond and liabilities.",
        )
    return forms[bool(general)].model_validate(model)


_OpenAversion = Annotated[
    PerMoney | None,
    Field(exclude_if=is_none, description="γ, per unit of money. It may be left out here."),
]


class OpenModel(Model):
    """The article's form, where the risk aversion may be left open."""

    risk_aversion: _OpenAversion = None  # type: ignore[assignment]


class OpenSheet(BalanceSheet):
    """A whole balance sheet, where the risk aversion may be left open."""

    risk_aversion: _OpenAversion = None  # type: ignore[assignment]


AnyModel = Annotated[Model | BalanceSheet, WrapValidator(partial(_by_form, (Model, BalanceSheet)))]
AnyOpenModel = Annotated[
    OpenModel | OpenSheet, WrapValidator(partial(_by_form, (OpenModel, OpenSheet)))
]


def with_risk_aversion(model: AnyModel, risk_aversion: float) -> AnyModel:
    form = Model if isinstance(model, Model) else BalanceSheet
    return form.model_construct(**{**dict(model), "risk_aversion": risk_aversion})


def as_balance_sheet(model: AnyModel) -> BalanceSheet:
    """The article's form is a sheet of `stock`, perhaps `bond`, and one line, `liabilities`."""
    if isinstance(model, BalanceSheet):
        return model
    assets = [Asset(name="stock", **vars(model.stock))]
    if model.bond:
        assets.append(Asset(name="bond", volatility=0.0, **vars(model.bond)))
    line = Line(name="liabilities", reinsurance=model.reinsurance, **vars(model.liabilities))
    stock_rate, stock_line, line_rate = vars(model.correlations).values()
    correlations = CorrelationMatrix.model_construct(
        names=["stock", RATE, line.name],
        matrix=[
            [1, stock_rate, stock_line],
            [stock_rate, 1, line_rate],
            [stock_line, line_rate, 1],
        ],
    )
    limits = None
    if model.limits:
        rules = {asset.name: Rule(**vars(getattr(model.limits, asset.name))) for asset in assets}
        limits = Mandate(assets=rules)
    return BalanceSheet.model_construct(
        horizon=model.horizon,
        risk_aversion=model.risk_aversion,
        initial_surplus=model.initial_surplus,
        short_rate=model.short_rate,
        assets=assets,
        lines=[line],
        correlations=correlations,
        limits=limits,
        current=model.current,
        capital=None,
    )


def by_name(model: AnyModel, values: Any, absent: Any = 0.0) -> dict[str, Any]:
    """One value for each asset, as the fields of a record in the model's own form.

    `absent` stands for the bond of a model that has none.
    """
    if isinstance(model, Model):
        return {"stock": values[0], "bond": values[1] if model.bond else absent}
    return {"holdings": {a.name: value for a, value in zip(model.assets, values, strict=True)}}


def asset_path(model: AnyModel, name: str) -> str:
    """What a message calls the asset's part of the request."""
    return name if isinstance(model, Model) else f"assets.{name}"


def line_path(model: AnyModel, name: str) -> str:
    return name if isinstance(model, Model) else f"lines.{name}"
