"""The method `exact`: one linear equation, for an insurer that can hedge the rate."""
