"""Checks that fail in a moment, before anything slow is imported or started."""

import errno
import ipaddress
import socket

from service.launch.errors import LaunchError
from service.settings import Settings
from worker.settings import SettingsError


def read_settings(*, needs_redis: bool) -> Settings:
    try:
        return Settings.read(needs_redis=needs_redis)
    except SettingsError as error:
        raise LaunchError(str(error)) from None


def free_port(settings: Settings, host: str, port: int) -> int:
    """The port to listen on, if it is free and listening there is safe."""
    try:
        found = socket.getaddrinfo(
            host or None, port, type=socket.SOCK_STREAM, flags=socket.AI_PASSIVE
        )
        is_local = all(ipaddress.ip_address(entry[4][0]).is_loopback for entry in found)
        if not (is_local or settings.api_keys or settings.allow_unauthenticated):
            raise LaunchError(
                f"Listening on {host} would let anyone on the network in. Set SURPLUS_API_KEYS, "
                "or SURPLUS_ALLOW_UNAUTHENTICATED=true if something else guards the port."
            )
        family, *_, address = min(found)
        with socket.create_server(address, family=family) as probe:
            return int(probe.getsockname()[1])
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            message = (
                f"Port {port} is in use. Stop what is using it, or choose another with --port."
            )
        else:
            message = f"Cannot listen on {host}:{port}: {error.strerror}. Change --host or --port."
        raise LaunchError(message) from None


def base_url(host: str, port: int) -> str:
    """Where a client on this machine finds the service."""
    host = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
