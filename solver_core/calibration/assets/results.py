"""What the calibration of many assets answers."""

import datetime
from typing import Literal

from pydantic import Field

from solver_core.calibration.options import AssetsOptions, AssetValues
from solver_core.calibration.results import FRAGMENT, Calibration, Read
from solver_core.model.correlation import CorrelationMatrix
from solver_core.schema import Record, is_none


class FittedAsset(Record):
    """One asset of a balance sheet."""

    name: str = Field(description="Its header, or the name that `columns` gives it.")
    volatility: float = Field(description="Of its own noise: for a bond, without the rate's part.")
    risk_premium: float | None = Field(None, exclude_if=is_none, description="Over cash, a year.")
    expected_return: float | None = Field(
        None, exclude_if=is_none, description="In place of the premium, where cash is not known."
    )
    premium_standard_error: float = Field(description="Of either.")
    tenor: float | None = Field(None, exclude_if=is_none, description="For a bond fund.")

    @property
    def mean(self) -> float | None:
        """None where the history is too short to give one."""
        return self.expected_return if self.risk_premium is None else self.risk_premium


class AssetsFragment(Record):
    """What the assets' histories say of the model."""

    assets: list[FittedAsset] = Field(description="In the file's order, or that of `columns`.")
    correlations: CorrelationMatrix = Field(description='With "rate", given a rate file.')


class AssetHistory(Record):
    """What one asset was fitted to."""

    name: str = Field(description="The asset's name.")
    column: str = Field(description="Its header in the file.")
    first_date: datetime.date | None = Field(description="The start of its first return.")
    last_date: datetime.date | None = Field(description="The end of its last.")
    years: float = Field(description="The length of its history.")
    total_volatility: float = Field(description="With the rate's part.")
    autocorrelation: float = Field(description="From step to step; near 0 is good.")
    unsmoothed_volatility: float | None = Field(description="Only where returns look smoothed.")
    duration: float | None = Field(description="B: a bond's loss for a rise in the short rate.")
    rate_share: float | None = Field(
        description="The share of a bond's variance that is the rate's."
    )


class AssetsFit(Record):
    """How the table was read, and how far its correlations were trusted."""

    values: AssetValues = Field(description="What the columns were taken to hold.")
    cash: str | None = Field(description="The column that was taken as cash.")
    periods_per_year: float = Field(description="Steps a year, on average.")
    assets: list[AssetHistory] = Field(description="In the order of `model.assets`.")
    shrinkage: float = Field(description="The average share taken off the correlations.")


class AssetsCalibration(Calibration):
    """Premiums, volatilities and correlations."""

    kind: Literal["assets"] = Field("assets", description="Names the calibration.")
    request: AssetsOptions = Field(description="The options as given.")
    model: AssetsFragment = Field(description=FRAGMENT)
    fit: AssetsFit = Field(description="Each asset's history.")
    rate_read: Read | None = Field(description="What was read from the rate file.")
