import pytest

from tests.service.harness import running_service


@pytest.fixture(scope="session")
def service():
    with running_service() as running:
        yield running
