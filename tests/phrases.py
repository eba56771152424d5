"""Finds every English phrase in the source that a report may translate."""

import ast
import re
from pathlib import Path

import lentur
from lentur.report.calculation.symbols import MEANINGS
from lentur.trace import Label


def phrases():
    found = dict.fromkeys(MEANINGS.values())
    found |= dict.fromkeys(label.text for labels in Label.__subclasses__() for label in labels)
    found |= dict.fromkeys(word for symbol in MEANINGS if len(word := symbol.split("_")[0]) > 2)
    for path in sorted(Path(lentur.__file__).parent.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
                called = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
                if called in ("Note", "say"):
                    found[node.args[0].value] = None
    for path in sorted(Path(lentur.__file__).parent.rglob("*.html")):
        found |= dict.fromkeys(re.findall(r'\bsay\("([^"]+)"', path.read_text(encoding="utf-8")))
    return list(found)
