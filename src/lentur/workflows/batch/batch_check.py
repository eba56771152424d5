"""Checking a building: span members one by one, and force members as arrays."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from lentur.errors import InputError, quoted
from lentur.notes import Note
from lentur.workflows.batch.building import Building, Request
from lentur.workflows.batch.force_members import check_force_members
from lentur.workflows.batch.result import Batch, BatchRecord, Calculation
from lentur.workflows.batch.span_members import check_span_members

MOST_SHEETS = 30

_RESIZED = ("lightest", "lightest_ratio", "mass_saved", "length")
_REANALYSE = Note("Other sections change the forces. Analyse the frame again, and check it again.")


def check_building(building: Building, request: Request, inputs: tuple[Path, ...]) -> Batch:
    parts = [check_force_members(members, building, request) for members in building.forces]
    parts.append(check_span_members(building, request))
    keys = [key for key in parts[-1].columns if key not in _RESIZED or request.candidates]
    parts = [part for part in parts if len(part.columns["id"])] or parts

    def joined(key: str) -> Any:
        own = [part.columns[key] for part in parts]
        return np.concatenate(own) if len(own) > 1 else own[0]

    order = np.argsort(-joined("ratio"), kind="stable")  # those with no ratio go last
    columns = {key: joined(key)[order] for key in keys}
    rows, more = _rows_with_sheets(columns, request.sheets)
    ends = np.cumsum([len(part.columns["id"]) for part in parts])

    def calculation(at: int) -> Calculation:
        part = int(ends.searchsorted(at, side="right"))
        return parts[part].calculation(at - ends[part] + len(parts[part].columns["id"]))

    return Batch(
        code=request.criteria.basis.edition.name,
        method=request.criteria.basis.method,
        errors=tuple(sorted(building.errors, key=lambda it: (it.sheet, it.row))),
        warnings=tuple(
            dict.fromkeys([*building.warnings, *[_REANALYSE] * bool(request.candidates)])
        ),
        assumptions=tuple(dict.fromkeys([*building.assumptions, *more])),
        not_checked=tuple(dict.fromkeys(building.not_checked)),
        _inner=BatchRecord(columns, lambda: {row: calculation(order[row]) for row in rows}, inputs),
    )


def _rows_with_sheets(
    columns: dict[str, Any], asked: Sequence[str] | None
) -> tuple[list[int], list[Note]]:
    """By default the worst member of each section."""
    checked = int(np.isfinite(columns["ratio"]).sum())
    if asked is None:
        sections = columns["section"][:checked].tolist()
        names = list(dict.fromkeys(sections))
        rows = [sections.index(name) for name in names[:MOST_SHEETS]]
        note = Note(
            "A workbook has calculations for the worst {count} sections only.", count=MOST_SHEETS
        )
        return rows, [note] * (len(names) > MOST_SHEETS)
    rows = []
    for name in asked:
        found = [
            row
            for row, it in enumerate(columns["id"][:checked])
            if name.strip().lower() in names_of(it)
        ]
        if not found:
            raise InputError(
                f"No member that could be checked is called {quoted(name)}. Check the name."
            )
        rows += found
    if len(set(rows)) > MOST_SHEETS:
        raise InputError(f"A workbook takes at most {MOST_SHEETS} calculations. Ask for fewer.")
    return sorted(set(rows)), []


def names_of(member: str) -> list[str]:
    """What it answers to, the most exact first: `B1 Story3 (13)`, `13`, `B1 Story3` and `B1`."""
    member = member.lower()
    place, _, unique = member.removesuffix(")").rpartition(" (")
    if not (place and member.endswith(")")):
        return [member]
    return [member, unique, place, place.split()[0]]
