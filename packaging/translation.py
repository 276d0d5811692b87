#!/usr/bin/env python3
"""Writes or updates a file for Qt Linguist with all of Trophic's text.

Usage: packaging/translation.py trophic_de.ts

Qt's lupdate finds the window's text. The engine has no Qt, and models and lessons are data, so
their text is gathered here and handed to lupdate under the context "Engine".
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LITERAL = r'"(?:\\.|[^"\\])*"'


def engine_literals() -> Iterator[str]:
    for source in sorted((ROOT / "core").rglob("*.*")):
        yield from re.findall(rf"\bsay\(((?:\s*{LITERAL})+)", source.read_text(encoding="utf-8"))


def prose_keys() -> set[str]:
    source = (ROOT / "core/files/built_in_text.cpp").read_text(encoding="utf-8")
    return set(re.findall(r'"(\w+)"', source.partition("proseKeys")[2].partition(";")[0]))


def prose_in(value: object, keys: set[str]) -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from prose_in(item, keys)
    elif isinstance(value, dict):
        for key, item in value.items():
            if key in keys and isinstance(item, str):
                yield item
            elif key in keys and isinstance(item, list):
                yield from (text for text in item if isinstance(text, str))
            yield from prose_in(item, keys)


def resource_literals() -> Iterator[str]:
    keys = prose_keys()
    for path in sorted([*ROOT.glob("resources/models/*"), *ROOT.glob("resources/lessons/*")]):
        for text in prose_in(tomllib.loads(path.read_text(encoding="utf-8")), keys):
            yield json.dumps(text, ensure_ascii=False)


def main() -> int:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or shutil.which("lupdate")
    if len(sys.argv) != 2 or lupdate is None:
        print(__doc__ if lupdate else "Install Qt's lupdate (qt6-l10n-tools).", file=sys.stderr)
        return 2
    with tempfile.TemporaryDirectory() as folder:
        gathered = Path(folder) / "engine.cpp"
        literals = [*engine_literals(), *resource_literals()]
        lines = [f'QT_TRANSLATE_NOOP("Engine", {literal});\n' for literal in literals]
        gathered.write_text("".join(lines), encoding="utf-8")
        sources = [ROOT / "ui", ROOT / "app", gathered]
        options = ["-I", str(ROOT), "-locations", "none", "-ts", sys.argv[1]]
        return subprocess.run([lupdate, *map(str, sources), *options], check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
