"""The finding on admissibility, which both a solution and a refusal carry."""

from pydantic import Field

from solver_core.schema import Record


class Admissibility(Record):
    """Whether expected utility is finite on the grid, and how much room there is."""

    admissible: bool = Field(description="Whether A stays below the bound.")
    message: str = Field(description="The finding in words, with what to change.")
    max_A: float | None = Field(
        description="The largest A on the grid; null when the march stopped at the bound."
    )
    bound: float | None = Field(
        description="Where the kept claims' exponential moment ends; null when they are capped."
    )
    margin: float | None = Field(description="bound − max_A.")
    max_risk_aversion: float | None = Field(
        description="The largest admissible γ at this r_max; null for no limit or not searched."
    )
    max_horizon: float | None = Field(
        description="The longest admissible horizon at this r_max; null for no limit up to 200 "
        "years or not searched."
    )
    critical_rate: float | None = Field(description="Today's rate at which A reaches the bound.")
    feller_satisfied: bool = Field(description="Whether 2κθ ≥ σ_r², so the rate avoids its floor.")
    r_max: float = Field(description="The top of the grid that this report is about.")
    r_max_exceedance_probability: float = Field(
        description="The chance that the rate passes r_max before the horizon."
    )
