"""Whether the output that a page shows is what its command printed. `…` stands for anything."""

import json
import re
from contextlib import suppress
from decimal import Decimal


def _pattern(shown):
    return ".*".join(re.escape(part) for part in shown.split("…"))


def _differences(shown, real, path):
    """Fields and list entries may be left out, and numbers rounded."""
    if isinstance(shown, dict) and isinstance(real, dict):
        for name, member in shown.items():
            if name in real:
                yield from _differences(member, real[name], f"{path}/{name}")
            else:
                yield f"{path}/{name} is not in the output"
    elif isinstance(shown, list) and isinstance(real, list) and shown:
        remaining = iter(real)
        for entry in shown:
            if entry != "…" and all(any(_differences(entry, other, "")) for other in remaining):
                yield f"{path} has no entry like {entry}: it is {str(real)[:300]}"
    elif not _is_alike(shown, real):
        yield f"{path} is {str(real)[:300]}, not {shown}"


def _is_alike(shown, real):
    if isinstance(shown, str):
        return shown == "…" or (isinstance(real, str) and re.fullmatch(_pattern(shown), real, re.S))
    if isinstance(shown, Decimal) and isinstance(real, Decimal):
        return abs(shown - real) <= Decimal("0.5").scaleb(shown.as_tuple().exponent)
    return type(shown) is type(real) and shown == real


_DECODER = json.JSONDecoder(parse_float=Decimal, parse_int=Decimal)


def _json_values(output):
    """Each object or list in the output, which may hold headers or several answers."""
    position = 0
    while start := re.compile(r"[\[{]").search(output, position):
        position = start.end()
        with suppress(ValueError):
            value, position = _DECODER.raw_decode(output, start.start())
            yield value


def json_differences(shown, output):
    expected = _DECODER.decode(shown)
    each = [list(_differences(expected, real, "")) for real in _json_values(output)]
    return min(reversed(each), key=len, default=["the output holds no JSON"])


def text_differences(shown, output):
    """Each line shown must be a line of the output, whatever the spacing."""

    def lines(text):
        return [" ".join(line.split()) for line in text.splitlines() if line.strip()]

    real = lines(output)
    return [
        f"no line reads: {line}"
        for line in lines(shown)
        if not any(re.fullmatch(_pattern(line), found) for found in real)
    ]


DIFFERENCES = {"json": json_differences, "text": text_differences}
