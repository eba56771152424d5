"""Read the CSV tables that ship with lentur."""

import csv
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]


def read_table(name: str) -> list[dict[str, str]]:
    folder = _PACKAGE / "profile_tables"
    if not folder.is_dir():  # a checkout keeps them at its top; a wheel carries them inside
        folder = _PACKAGE.parents[1] / "profile_tables"
    with (folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
