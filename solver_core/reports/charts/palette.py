"""Okabe and Ito's colour-blind-safe colours, each with its own dashes for print in grey."""

from typing import Any

from matplotlib.colors import LinearSegmentedColormap

Pen = dict[str, Any]

INK = "#1b2733"
MUTED = "#566573"
RULE = "#e3e8ec"
SHADES = LinearSegmentedColormap.from_list("shades", ["#f7fbfe", "#0072B2"])
"""One hue that only grows darker, and stays light enough for hatching to show."""

BLUE: Pen = {"color": "#0072B2", "linestyle": "solid", "linewidth": 1.7}
ORANGE: Pen = {"color": "#E69F00", "linestyle": (0, (5, 1.5))}
GREEN: Pen = {"color": "#009E73", "linestyle": (0, (5, 1.2, 1, 1.2))}
PURPLE: Pen = {"color": "#CC79A7", "linestyle": (0, (2.5, 1.2))}
RED: Pen = {"color": "#D55E00", "linestyle": (0, (5, 1.2, 1, 1.2, 1, 1.2))}
GREY: Pen = {"color": MUTED, "linestyle": (0, (1, 1.2))}
BLACK: Pen = {"color": INK, "linestyle": (0, (8, 2))}
RING: Pen = {"markerfacecolor": "white", "markeredgecolor": INK, "markeredgewidth": 1.4}
MARKS: tuple[Pen, ...] = (
    {"marker": "o", "color": "#0072B2", "markersize": 7},
    {"marker": "D", "color": "#D55E00", "markersize": 5},
)
TINTS = ("#dcebf5", "#b3d4e8", "#80b8d8")
"""Of the blue, for nested bands from the widest in."""

PENS = (BLUE, ORANGE, GREEN, PURPLE, RED, GREY)
BY_NAME = {
    "optimal": BLUE,
    "cash": GREY,
    "current": BLACK,
    "constant": ORANGE,
    "constant_shares": ORANGE | {"linestyle": GREY["linestyle"]},
    "myopic": GREEN,
    "projected": PURPLE,
    "clipped": RED,
    "rate_hedge": ORANGE,
    "liability_hedge": RED,
    "reserve_hedge": BLACK,
    "surplus_hedge": PURPLE,
}
"""The pens of the strategies, and of the parts of an allocation."""
