"""What every request passes through: guards, parsing, errors and metrics."""
