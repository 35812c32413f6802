class LaunchError(Exception):
    """The service cannot start. The message is one line, with the remedy."""
