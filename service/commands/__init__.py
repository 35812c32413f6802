"""The subcommands of `surplus`. Each imports what is heavy only when it runs."""
