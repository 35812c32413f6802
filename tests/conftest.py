import pytest
from hypothesis import HealthCheck, settings

from tests.service.harness import running_service

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def service():
    """A real `surplus serve`, shared by every test that leaves it running."""
    with running_service() as running:
        yield running
