"""The insurer's problem: its parameters, the short rate, and the cost of claims."""
