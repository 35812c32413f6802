"""Follows a page as a reader would: in one folder, with one shell and one Python session."""

import io
import os
import re
import shutil
import subprocess
import sys
from contextlib import chdir, redirect_stdout
from pathlib import Path

from tests.docs.answers import DIFFERENCES
from tests.docs.pages import ADDRESS, ROOT, blocks_of
from tests.service.harness import START_SECONDS, environment

# Runs the real curl, which writes each transfer's headers to a log unless the block asks for them.
_CURL = """#!/bin/sh
headers=$(mktemp)
'{curl}' --dump-header "$headers" "$@"
status=$?
cat "$headers" >> '{log}'; rm "$headers"
exit $status
"""


class Reader:
    def __init__(self, scratch, url):
        self._url, self._folder = url, scratch / "work"
        self._saved_shell, self._http_log = scratch / "environment", scratch / "http"
        shutil.copytree(ROOT / "examples", self._folder / "examples")
        curl = scratch / "bin" / "curl"
        curl.parent.mkdir()
        curl.write_text(_CURL.format(curl=shutil.which("curl"), log=self._http_log))
        curl.chmod(0o755)
        path = os.pathsep.join(map(str, (curl.parent, Path(sys.executable).parent, os.defpath)))
        self._variables = environment() | {"PATH": path, "PWD": str(self._folder), "no_proxy": "*"}
        self._names = {"__name__": "__main__"}

    def faults(self, page):
        """A block that fails ends the page, because later ones may need it."""
        for block in blocks_of(page):
            if not block.is_run:
                continue
            where, code = f"{page.name}:{block.line}", block.text.replace(ADDRESS, self._url)
            shown = block.answer.text.replace(ADDRESS, self._url) if block.answer else ""
            try:
                output = self._python(code) if block.language == "python" else self._sh(code, shown)
            except (Exception, SystemExit) as error:
                yield f"{where}: {type(error).__name__}: {error}"
                return
            if block.answer and (found := DIFFERENCES[block.answer.language](shown, output)):
                yield f"{where}: {'; '.join(found)}. It printed:\n{output[:3000]}"

    def _python(self, code):
        with chdir(self._variables["PWD"]), redirect_stdout(io.StringIO()) as output:
            exec(code, self._names)
        return output.getvalue()

    def _sh(self, code, shown):
        self._http_log.write_text("")
        script = f"trap \"env -0 > '{self._saved_shell}'\" EXIT\n{code}"
        done = subprocess.run(
            ["bash", "-aeuo", "pipefail", "-c", script],
            cwd=self._variables["PWD"],
            env=self._variables,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=START_SECONDS,
        )
        output = f"{done.stdout}\n{done.stderr}"
        assert done.returncode == 0, f"exit status {done.returncode}\n{output[-3000:]}"
        for status in re.findall(r"^HTTP/\S+ ([45]\d\d)", self._http_log.read_text(), re.M):
            assert status in shown, f"curl got a {status} that the page does not show\n{output}"
        saved = self._saved_shell.read_text().split("\0")[:-1]
        self._variables = dict(entry.split("=", 1) for entry in saved)
        return output
