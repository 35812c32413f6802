"""Settings that the API and the workers share, read from SURPLUS_* environment variables."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field, PositiveFloat, SecretStr
from pydantic_settings import BaseSettings, SettingsConfigDict

DAY = 86_400


def _check_scheme(url: SecretStr) -> SecretStr:
    if not url.get_secret_value().startswith(("redis://", "rediss://", "unix://")):
        raise ValueError("give a URL that starts with redis://, rediss:// or unix://")
    return url


class WorkerSettings(BaseSettings):
    """docs/operations.md describes each setting."""

    model_config = SettingsConfigDict(
        env_prefix="SURPLUS_", env_ignore_empty=True, frozen=True, hide_input_in_errors=True
    )

    redis_url: Annotated[SecretStr, AfterValidator(_check_scheme)] | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    job_time_limit: PositiveFloat = 3600
    lease_seconds: float = Field(10, ge=2)
    max_attempts: int = Field(3, ge=1)
    job_retention: PositiveFloat = 7 * DAY
    result_retention: PositiveFloat = 14 * DAY
    cache_retention: PositiveFloat = DAY

    @property
    def redis_address(self) -> str:
        if self.redis_url is None:
            raise ValueError("SURPLUS_REDIS_URL is not set.")
        return self.redis_url.get_secret_value()
