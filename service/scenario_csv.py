"""A simulation's scenarios as a CSV file, for the API and the command."""

from collections.abc import Iterator

from pydantic import Field

from service.batches.flat_csv import as_csv, marked
from solver_core.schema import Parameters
from solver_core.simulation import SimulationRequest
from solver_core.simulation.export import DEFAULT_SCENARIOS, scenario_header, scenario_rows
from solver_core.simulation.request import Frequency


class ExportOptions(Parameters):
    count: int = Field(DEFAULT_SCENARIOS, ge=1, description="The first paths, at most so many.")
    frequency: Frequency = Field("monthly", description="Of the rows, to the nearest time step.")


def scenario_csv(request: SimulationRequest, options: ExportOptions) -> Iterator[bytes]:
    yield marked(as_csv([scenario_header(request)]))
    yield from scenario_rows(request, options.count, options.frequency)
