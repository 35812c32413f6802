"""Why Redis did not do as it was asked, in words for an operator."""

from redis import exceptions

FULL = (
    "Redis is full of jobs and results. Room returns as they expire; or give it more memory, or "
    "shorten SURPLUS_JOB_RETENTION and SURPLUS_RESULT_RETENTION."
)


def explain_redis_error(error: Exception) -> str:
    """Redis's own words are left to the log: they may name users and keys."""
    if isinstance(error, exceptions.OutOfMemoryError):
        return FULL
    if isinstance(error, exceptions.ReadOnlyError):
        return (
            "Redis is a read-only replica. That passes after a failover; if it lasts, point "
            "SURPLUS_REDIS_URL at the primary."
        )
    if isinstance(error, exceptions.AuthenticationError):
        return "Redis refuses the user name or password. Correct them in SURPLUS_REDIS_URL."
    # Inside a script, a refusal comes as a general error.
    if isinstance(error, exceptions.NoPermissionError) or any(
        words in str(error) for words in ("ACL failure", "user executing the script")
    ):
        return "Redis's ACL denies this user a key or a command. Grant it ~surplus:* &* +@all."
    if isinstance(error, exceptions.BusyLoadingError):
        return "Redis is loading its data. Accepted jobs are kept; try again shortly."
    if "CERTIFICATE_VERIFY_FAILED" in str(error):
        return (
            "Redis's TLS certificate is not trusted. In SURPLUS_REDIS_URL, use the host name that "
            "it is for, and name its authority's file with ?ssl_ca_certs=PATH."
        )
    if isinstance(error, exceptions.ResponseError):
        return "Redis refuses a command. The log has its reason, under `Redis failed`."
    return "Redis is not answering. Accepted jobs are kept; try again shortly."
