"""Read rows of text from a workbook, a CSV file or a DataFrame."""

import csv
import os
import re
from collections.abc import Iterator
from io import IOBase
from itertools import chain, pairwise
from typing import Any, NamedTuple

from lentur.errors import InputError, quoted
from lentur.readers.tables.text import as_text, read_bytes
from lentur.readers.tables.workbooks import cell_text, worksheets

MOST_BYTES = 600_000_000
MOST_ROWS = 3_000_000

_DELIMITERS = ",;\t|"
_TITLE = re.compile(r'\n"?TABLE:', re.IGNORECASE)
_LINES_AT_ONCE = 1 << 20  # characters


class Sheet(NamedTuple):
    name: str  # blank unless the file has several
    rows: Iterator[list[str]]
    first_row: int = 1
    delimiter: str = ""
    lines: Iterator[str] | None = None  # those that `rows` has not taken, if none has a quotation


def name_of(source: Any) -> str:
    if isinstance(source, str | os.PathLike):
        return str(source)
    return str(getattr(source, "name", "The file")) if isinstance(source, IOBase) else "The table"


def sheets_of(source: Any) -> Iterator[Sheet]:
    if isinstance(source, str | os.PathLike | IOBase):
        content = read_bytes(source, MOST_BYTES)
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError("It is an .xls file, or has a password. Save it as a plain .xlsx.")
        if content.startswith(b"PK"):
            return (Sheet(name, rows) for name, rows in worksheets(content))
        return _delimited(as_text(content))
    if not hasattr(source, "itertuples"):
        raise InputError(f"{quoted(source)} is not a file name, an open file or a DataFrame.")
    _refuse_past_limit(len(source))
    cells = source.astype(object).where(source.notna(), None)
    if any(name is not None for name in source.index.names):
        cells = cells.reset_index()
    heads = [cells.columns.get_level_values(level) for level in range(cells.columns.nlevels)]
    rows = chain(heads, cells.itertuples(index=False, name=None))
    return iter([Sheet("", ([*map(cell_text, row)] for row in rows))])


def _refuse_past_limit(rows: int) -> None:
    if rows > MOST_ROWS:
        raise InputError(f"It has more than the limit of {MOST_ROWS:,} rows. Split it.")


def _delimited(text: str) -> Iterator[Sheet]:
    """Yield the tables in a text. A frame program's export holds several, each under its title."""
    _refuse_past_limit(text.count("\n") - 100)  # titles and headers are not rows
    if "\0" in text:
        raise InputError("It is not text that can be read. Save it as CSV in UTF-8, or as .xlsx.")
    stated = re.match(r'"?sep=(.)"?.*\n', text, re.IGNORECASE)
    start = stated.end() if stated else 0
    matches = _TITLE.finditer(text, start) if "ABLE:" in text or "able:" in text else ()
    titles = [match.start() + 1 for match in matches]
    for low, high in pairwise([start, *titles, len(text)]):
        delimiter = stated[1] if stated else _delimiter(text[low : min(high, low + 20_000)])
        first_row = 1 + text.count("\n", start, low)
        lines = _lines(text, low, high)
        unquoted = lines if text.find('"', low, high) < 0 else None
        yield Sheet("", _records(lines, delimiter, first_row), first_row, delimiter, unquoted)


def _delimiter(sample: str) -> str:
    """Return the delimiter that splits most headings. Numbers cannot tell: they may hold commas."""
    lines = sample.split("\n")[:40]

    def headings(delimiter: str) -> int:
        cells = (line.split(delimiter) for line in lines)
        return max(sum(cell.strip('" ')[:1].isalpha() for cell in row) for row in cells)

    return max(
        _DELIMITERS,
        key=lambda mark: (headings(mark) > 1, sum(mark in line for line in lines) * headings(mark)),
    )


def _lines(text: str, start: int, end: int) -> Iterator[str]:
    def blocks() -> Iterator[list[str]]:
        low = start
        while low < end:
            high = text.find("\n", min(low + _LINES_AT_ONCE, end - 1), end) + 1 or end
            yield text[low:high].removesuffix("\n").split("\n")
            low = high

    return chain.from_iterable(blocks())


def _records(lines: Iterator[str], delimiter: str, first_row: int) -> Iterator[list[str]]:
    try:
        reader = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)
    except (TypeError, ValueError):
        raise InputError(
            f"{quoted(delimiter)} cannot separate cells. Save it as CSV again."
        ) from None
    try:
        yield from reader
    except csv.Error:
        raise InputError(
            f"A quotation mark is left open at or before line {first_row + reader.line_num - 1}, "
            "so the rows cannot be told apart. Close it, or remove it."
        ) from None
