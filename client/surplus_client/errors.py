"""What a call can raise. Every message is fit to show a user."""

from surplus_client.generated.models import Problem


class ClientError(Exception):
    """Base of every error that this package raises on purpose."""


class ServiceError(ClientError):
    """The service refused the request, or its job failed. The message is the service's."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem

    def __str__(self) -> str:
        return self.problem.detail


class UnreachableError(ClientError, ConnectionError):
    """No answer came, or one that is not the service's."""


class WaitTimeoutError(ClientError, TimeoutError):
    """The work did not end within the timeout. It goes on, and the same call joins it."""
