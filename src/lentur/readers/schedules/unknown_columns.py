"""Leave out a schedule's unknown columns, like remarks. Refuse any that could change a verdict."""

import re
from difflib import get_close_matches

from lentur.errors import InputError, quoted
from lentur.notes import Note
from lentur.readers.schedules.span_rows import LOAD_DIMENSIONS, SUPPORTS
from lentur.readers.tables.headers import Vocabulary, key_of, spellings_of
from lentur.readers.tables.table import Table, TableColumn
from lentur.units.reading import unit_of
from lentur.units.spellings import identify

_OF_LOADS = re.compile(
    r"load|beban|a[xk]s?ial|force|gaya|momen|tors|(kn|kgf?|lbf?|t) ?/|kpa|psf"
    r"|^[pnmvtqw]u?[xyz23]?$",
    re.IGNORECASE,
)
_NAMES = ("id", "section", "steel")


def unused_columns(table: Table, vocabulary: Vocabulary) -> list[Note]:
    known, ignored = vocabulary.names, []
    for number, column in enumerate(table.all_columns, start=1):
        if not column.sample:
            continue
        text = column.heading.text
        key = key_of(vocabulary.without_unit(text))
        near = [known[match] for match in get_close_matches(key, known, 1, 0.75)]
        if _could_matter(column, near):
            hint = f" Did you mean {near[0]!r}?" if near else ""
            raise InputError(
                f"Column {number}, {quoted(text) if text else 'with no heading'}, is not known."
                f"{hint} Remove it, or name it one of: {', '.join(vocabulary.spellings)}."
            )
        ignored.append(text or "?")
    return [Note("These columns are not used: {names}.", names=", ".join(ignored))] * bool(ignored)


def _could_matter(column: TableColumn, near: list[str]) -> bool:
    text, cell_units = column.heading.text, [unit_of(cell) for cell in column.sample]
    units = [identify(form) for unit in column.heading.units for form in spellings_of(unit)]
    if any(unit and unit[0] in LOAD_DIMENSIONS for unit in (*units, *cell_units)):
        return True
    if any(cell_units) and (near or not text or _OF_LOADS.search(text)):
        return True
    supports = {SUPPORTS.get(cell.strip().lower(), "simple") for cell in column.sample}
    return bool(supports - {"simple"}) or any(name not in _NAMES for name in near)
