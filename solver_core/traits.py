"""What each method can do. Ask here, and never test a method's name."""

from typing import Literal, NamedTuple

Method = Literal["exact", "projected", "published", "constrained"]


class Traits(NamedTuple):
    strategy: Literal["optimal", "projected"]
    """The part of a point that the method says to hold."""
    honours_limits: bool = False
    """Such a method has a grid in the surplus as well."""
    needs_hedging_bond: bool = False
    article_form_only: bool = False
    iterates: bool = False
    """Each step is a fixed-point iteration, with settings of its own in `numerics`."""
    as_printed: bool = False
    """It replicates the article's text, and does not solve the control problem."""
    residual_tolerance: float = 5e-3
    """What it reaches on a sound grid in the study of residuals, with room."""

    @property
    def is_optimal(self) -> bool:
        """Whether its value is the true optimum's, and what its strategy earns."""
        return self.strategy == "optimal"


METHODS: dict[Method, Traits] = {
    "exact": Traits("optimal", needs_hedging_bond=True, residual_tolerance=1e-3),
    "constrained": Traits("optimal", honours_limits=True),
    "projected": Traits("projected", article_form_only=True, iterates=True),
    "published": Traits("projected", article_form_only=True, iterates=True, as_printed=True),
}
