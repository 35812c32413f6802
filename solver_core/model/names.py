"""The names that users give to assets, lines and groups. Apart from these two, any text serves."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Annotated

from pydantic import AfterValidator, Field

from solver_core.schema import Location, refuse

CASH, RATE = "cash", "rate"

_RESERVED = {
    CASH: "Cash is whatever the assets leave over, and is not listed. Remove this, or rename it.",
    RATE: "In correlations this name stands for the short rate. Choose another.",
}


def _printable(name: str) -> str:
    if not name.strip() or any(character < " " for character in name):
        refuse((), "A name is one line of text, and not blank. Give one.", name)
    return name


Name = Annotated[str, Field(max_length=100), AfterValidator(_printable)]


def folded(name: str) -> str:
    """What two names share when a reader would take them for one."""
    return name.strip().casefold()


def listed(words: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def check_new(named: Iterable[tuple[Location, str]]) -> None:
    """Refuse a name that is reserved or repeated."""
    seen: dict[str, Location] = {}
    for path, name in named:
        if folded(name) in _RESERVED:
            refuse(path, f'"{name}" is reserved. {_RESERVED[folded(name)]}', name)
        if (first := seen.setdefault(folded(name), path)) != path:
            refuse(
                path,
                f'The name "{name}" is repeated: {".".join(map(str, first[:-1]))} has it too. '
                "Give each asset, line and group a name of its own.",
                name,
            )


def check_known(named: Iterable[tuple[Location, str]], known: Sequence[str], kind: str) -> None:
    """Refuse a name that is unknown or listed twice. `kind` says what `known` holds."""
    seen = set()
    for path, name in named:
        if name not in known:
            refuse(path, f'"{name}" is not {kind}. {nearest(name, known)}', name)
        if name in seen:
            refuse(path, f'The name "{name}" is repeated. List it once.', name)
        seen.add(name)


def nearest(name: str, known: Sequence[str]) -> str:
    """The remedy for an unknown name."""
    spellings = {folded(each): each for each in known}
    if close := get_close_matches(folded(name), spellings, n=1, cutoff=0.5):
        return f'Did you mean "{spellings[close[0]]}"?'
    return f"Choose from: {', '.join(known)}."
