"""The API's settings, read from SURPLUS_* environment variables."""

from typing import Annotated, Any

from pydantic import BeforeValidator, ByteSize, PositiveInt, SecretStr
from pydantic_settings import NoDecode

from worker.settings import WorkerSettings

MIB = 2**20


def _split_at_commas(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    return [part.strip() for part in value.split(",") if part.strip()]


_LISTED = BeforeValidator(_split_at_commas)


class Settings(WorkerSettings):
    """docs/operations.md describes each setting."""

    api_keys: Annotated[tuple[SecretStr, ...], NoDecode, _LISTED] = ()
    allow_unauthenticated: bool = False
    allowed_hosts: Annotated[tuple[str, ...], NoDecode, _LISTED] = ()
    max_body_size: ByteSize = ByteSize(64 * MIB)
    max_batch_items: PositiveInt = 20_000
    max_queue_depth: PositiveInt = 200_000
    lookup_cache_size: ByteSize = ByteSize(256 * MIB)
    embedded_redis_memory: ByteSize = ByteSize(2048 * MIB)
