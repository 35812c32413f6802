"""The files of `--out`. Each is checked before the work starts, and appears whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Collection, Iterable
from pathlib import Path

from service.commands.errors import CommandError


def check_targets(
    targets: Iterable[Path], inputs: Collection[Path], suffixes: Collection[str] = ()
) -> None:
    for target in targets:
        if suffixes and target.suffix.lower() not in suffixes:
            raise CommandError(f"--out {target} has no known format. End it in {_or(suffixes)}.")
        try:
            _check_place(target, inputs)
        except OSError as error:
            raise _unwritable(target, error.strerror) from None


def _check_place(target: Path, inputs: Collection[Path]) -> None:
    folder = _destination(target).parent
    if not folder.is_dir():
        raise CommandError(f"There is no folder {target.parent} for --out. Create it first.")
    if not os.access(folder, os.W_OK):
        raise _unwritable(target, "its folder is read-only")
    if not target.exists():
        return
    if not target.is_file() or not os.access(target, os.W_OK):
        raise _unwritable(target, "it is read-only, or not a file")
    if any(source.exists() and source.samefile(target) for source in inputs):
        raise CommandError(f"--out {target} would overwrite an input. Give another name.")


def write_whole(target: Path, content: bytes) -> None:
    destination = _destination(target)
    draft = destination.with_name(f".surplus-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            if destination.exists():
                shutil.copymode(destination, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(destination)
    except OSError as error:
        raise _unwritable(target, error.strerror) from None
    finally:
        draft.unlink(missing_ok=True)


def _destination(target: Path) -> Path:
    """A link is written through, not replaced."""
    return Path(os.path.realpath(target))


def _unwritable(target: Path, cause: str | None) -> CommandError:
    return CommandError(f"Cannot write {target}: {cause}. Give another --out.")


def _or(choices: Collection[str]) -> str:
    *most, last = choices
    return f"{', '.join(most)} or {last}" if most else last
