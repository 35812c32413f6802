"""Who may call: holders of an API key or, without keys, anything but another site's web page."""

import hashlib
import hmac
import ipaddress
from collections.abc import Mapping
from functools import lru_cache

from service.http.problems import ProblemError
from service.settings import Settings
from worker.failures import failure

LOCAL_OWNER = "local"
PUBLIC_PATHS = frozenset({"/", "/article", "/healthz", "/readyz", "/docs", "/openapi.json"})
PUBLIC_PREFIXES = ("/static/", "/docs/")


def is_public(path: str) -> bool:
    return path in PUBLIC_PATHS or path.startswith(PUBLIC_PREFIXES)


@lru_cache(maxsize=64)
def _is_trusted_host(host: bytes, allowed: frozenset[str]) -> bool:
    """A page can point its own DNS name at this machine, but not an address or `localhost`."""
    text = host.decode("latin-1").lower()
    name = text[1:].partition("]")[0] if text.startswith("[") else text.partition(":")[0]
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return name == "localhost" or name in allowed
    return True


class Access:
    def __init__(self, settings: Settings) -> None:
        secrets = (key.get_secret_value().encode() for key in settings.api_keys)
        self._key_digests = [hashlib.sha256(secret).digest() for secret in secrets]
        self._allowed_hosts = frozenset(host.lower() for host in settings.allowed_hosts)

    def owner(self, path: str, headers: Mapping[bytes, bytes]) -> str | None:
        """Whose records the request may see: nobody's on a public path."""
        if not self._key_digests:
            self._refuse_other_sites(headers)
            return LOCAL_OWNER
        return None if is_public(path) else self._key_holder(headers.get(b"authorization", b""))

    def _key_holder(self, authorization: bytes) -> str:
        scheme, _, key = authorization.partition(b" ")
        # Digests have one length, and every key is compared, so the time taken tells nothing.
        digest = hashlib.sha256(key.strip()).digest()
        matches = [hmac.compare_digest(digest, known) for known in self._key_digests]
        if scheme.lower() != b"bearer" or not any(matches):
            detail = "Send one of the service's keys in the header `Authorization: Bearer KEY`."
            raise ProblemError(failure("unauthorized", detail), {"WWW-Authenticate": "Bearer"})
        return hashlib.sha256(digest).hexdigest()[:24]

    def _refuse_other_sites(self, headers: Mapping[bytes, bytes]) -> None:
        host, origin = headers.get(b"host", b"localhost"), headers.get(b"origin")
        if not _is_trusted_host(host, self._allowed_hosts):
            detail = (
                "Without API keys the service answers only to localhost or an IP address. "
                "Set SURPLUS_API_KEYS, or list this host name in SURPLUS_ALLOWED_HOSTS."
            )
            raise ProblemError.of("forbidden", detail)
        # A browser sends no Origin for an image or a frame. Following a link is let through.
        embedded = (
            headers.get(b"sec-fetch-site") in (b"cross-site", b"same-site")
            and headers.get(b"sec-fetch-dest") != b"document"
        )
        if embedded or (origin is not None and origin.partition(b"://")[2] != host):
            detail = "A web page from another site may not call this service. Call it directly."
            raise ProblemError.of("forbidden", detail)
