"""The HTTP API and the `surplus` command."""
