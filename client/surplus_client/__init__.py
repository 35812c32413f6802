"""A client for the surplus service. The typed models are in `surplus_client.generated.models`."""

from surplus_client.errors import ClientError, ServiceError, UnreachableError, WaitTimeoutError
from surplus_client.surplus import BatchOutcome, Surplus

__all__ = [
    "BatchOutcome",
    "ClientError",
    "ServiceError",
    "Surplus",
    "UnreachableError",
    "WaitTimeoutError",
]
