"""Settings that the API and the workers share, read from SURPLUS_* environment variables."""

from typing import Annotated, Literal, Self
from urllib.parse import parse_qsl, urlencode

from pydantic import AfterValidator, Field, PositiveFloat, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

DAY = 86_400
REDIS_SCHEMES = ("redis://", "rediss://", "unix://")

# A URL that is shared with other programs may have these, which the service must choose itself.
_OWN_OPTIONS = {"decode_responses", "protocol", "max_connections", "timeout"}


class SettingsError(ValueError):
    """The message is one line, with the remedy."""


def _usable_redis_url(secret: SecretStr) -> SecretStr:
    from redis import ConnectionPool, RedisError

    address, _, query = secret.get_secret_value().partition("?")
    if not address.startswith(REDIS_SCHEMES):
        raise ValueError("give a URL that starts with redis://, rediss:// or unix://")
    options = [pair for pair in parse_qsl(query) if pair[0] not in _OWN_OPTIONS]
    url = f"{address}?{urlencode(options)}" if options else address
    try:
        ConnectionPool.from_url(url).make_connection()
    except (TypeError, ValueError, RedisError):
        # redis-py's own words may quote a part of the password.
        names = "".join(f", or `{name}`" for name, _ in options)
        raise ValueError(
            f"redis-py cannot use its host or port{names}. Correct that, and percent-encode any "
            "sign in the password"
        ) from None
    return SecretStr(url)


def _usable_broker_url(secret: SecretStr) -> SecretStr:
    if secret.get_secret_value().startswith(REDIS_SCHEMES):
        return _usable_redis_url(secret)
    if not secret.get_secret_value().startswith(("amqp://", "amqps://")):
        raise ValueError("give a URL that starts with amqp:// or amqps://, or one of a Redis")
    return secret


class WorkerSettings(BaseSettings):
    """docs/operations.md describes each setting."""

    model_config = SettingsConfigDict(
        env_prefix="SURPLUS_", env_ignore_empty=True, frozen=True, hide_input_in_errors=True
    )

    redis_url: Annotated[SecretStr, AfterValidator(_usable_redis_url)] | None = None
    broker_url: Annotated[SecretStr, AfterValidator(_usable_broker_url)] | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    job_time_limit: PositiveFloat = 3600
    lease_seconds: float = Field(10, ge=2)
    max_attempts: int = Field(3, ge=1)
    job_retention: PositiveFloat = 7 * DAY
    result_retention: PositiveFloat = 14 * DAY
    cache_retention: PositiveFloat = DAY

    @classmethod
    def read(cls, *, needs_redis: bool) -> Self:
        try:
            settings = cls()
        except ValidationError as error:
            first = error.errors()[0]
            cause = first["msg"].removeprefix("Value error, ")
            raise SettingsError(f"SURPLUS_{str(first['loc'][0]).upper()}: {cause}.") from None
        if needs_redis and settings.redis_url is None:
            raise SettingsError(
                "Set SURPLUS_REDIS_URL, as in redis://127.0.0.1:6379/0, or use `surplus serve`."
            )
        return settings

    @property
    def broker_address(self) -> str:
        return self.broker_url.get_secret_value() if self.broker_url else self.redis_address

    @property
    def redis_address(self) -> str:
        if self.redis_url is None:
            raise ValueError("SURPLUS_REDIS_URL is not set.")
        return self.redis_url.get_secret_value()
