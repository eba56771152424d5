"""Read the named columns and the numbers of a schedule, a force table or a catalogue."""

import gc
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, cached_property
from itertools import islice, product, repeat
from typing import Any

import numpy as np

from lentur.errors import InputError, quoted
from lentur.notes import Note
from lentur.readers.tables.headers import Header, Heading, Vocabulary, find_header, spellings_of
from lentur.readers.tables.sheets import Sheet
from lentur.readers.tables.workbooks import MERGED, NO_VALUE
from lentur.units.numbers import DECIMAL_MARKS, NUMBER
from lentur.units.reading import Field, Reader
from lentur.units.spellings import identify, tidy

_HEADER_ROWS = 40
_ROWS_AT_ONCE = 5_000
_SAMPLE = 200
_GAP = "\0"  # between the cells of a column, which is far smaller as one text than as a list
_BARE = re.compile(NUMBER)
_DOUBTFUL = re.compile(r"[.,](?<![0-9]{4}.)(?<!\x000.)(?<!-0.)[0-9]{3}(?![0-9eE])")
_CLEAR = {  # a decimal mark before other than three digits, or after 0, 1234 or 1,234
    name: re.compile(
        rf"{mark}(?:[0-9]{{1,2}}|[0-9]{{4,}}"
        rf"|(?:(?<=[^0-9.,]0.)|(?<=[0-9]{{4}}.)|(?<={other}[0-9]{{3}}.))[0-9]{{3}})(?![0-9.,eE])"
    )
    for name, mark, other in (("point", r"\.", ","), ("comma", ",", r"\."))
}
_MARKS = {
    NO_VALUE: "A formula in this row has no stored value. Open the file in Excel, and save it.",
    MERGED: "A cell of this row is merged with another. Unmerge them, and fill in each.",
}
_PLAIN = {"point": b"0123456789+-eE.\0", "comma": b"0123456789+-eE,\0"}


class TableColumn:
    def __init__(self, heading: Heading) -> None:
        self.heading = heading
        self.blocks: list[str] = []
        self.sample: list[str] = []  # all that is kept of a column that is not known

    def cells(self) -> list[str]:
        return _GAP.join(self.blocks).split(_GAP) if self.blocks else []

    def texts(self) -> list[str]:
        """Return the cells trimmed, and with a workbook's numbers as they are shown."""
        texts = list(map(str.strip, self.cells()))
        if any("e0" in block for block in self.blocks):
            return [shown(text) for text in texts]
        return texts

    def coded(self) -> tuple[list[str], Any]:
        """Return the column's distinct texts, and which of them each row has."""
        codes: dict[str, int] = {}
        parts = [np.zeros(0, np.int64)]
        for block in self.blocks:
            if not block.strip(_GAP):  # as in a column that is not there
                parts.append(np.full(len(block) + 1, codes.setdefault("", len(codes))))
                continue
            cells = block.split(_GAP)
            code_of = {
                cell: codes.setdefault(shown(cell.strip()), len(codes))
                for cell in dict.fromkeys(cells)
            }
            parts.append(np.fromiter(map(code_of.__getitem__, cells), np.int64, len(cells)))
        return list(codes), np.concatenate(parts)

    def unit(self, dimensions: Sequence[str]) -> str:
        """Return the heading's unit, as best spelled for one of these dimensions, or a blank."""

        def fitting(unit: str) -> tuple[str, tuple[str, float]] | None:
            known = ((text, identify(text)) for text in spellings_of(unit))
            by_dimension = {meaning[0]: (text, meaning) for text, meaning in known if meaning}
            return next((by_dimension[name] for name in dimensions if name in by_dimension), None)

        own = [fitting(unit) for unit in self.heading.units]
        if None in own or len({meaning for _, meaning in filter(None, own)}) > 1:
            raise InputError(
                f"The column {quoted(self.heading.text)} must have one unit, that of a "
                f"{dimensions[0]}. Correct its heading."
            )
        fits = filter(None, own or map(fitting, self.heading.group_units))
        return next((spelling for spelling, _ in fits), "")


def shown(text: str) -> str:
    return text[:-2] if text.endswith("e0") and _BARE.fullmatch(text) else text


def with_unit(cell: str, unit: str) -> str:
    """Return a bare number with its column's unit. Any other text stays as it is."""
    cell = cell.strip()
    return f"{cell} {unit}".strip() if _BARE.fullmatch(tidy(cell)) else cell


class Table:
    """One table. `problems` holds the first thing that is wrong with each bad row, by its index."""

    def __init__(self, sheet: Sheet, header: Header, top: list[list[str]]) -> None:
        """Read the sheet. `top` holds the rows under the header that were already taken."""
        self.sheet, self.title = sheet.name, header.title
        self.decimal: str | None = None
        self.problems: dict[int, str] = {}
        self.notes: list[Note] = []
        self.all_columns = [TableColumn(heading) for heading in header.headings]
        self._numbers: list[Any] = [np.zeros(0, np.int64)]
        self._count, self._width = 0, 0
        first = sheet.first_row + header.first_data
        self._delimiter = sheet.delimiter
        with _collector_paused():
            self._add(top, first)
            first += len(top)
            while block := list[Any](islice(sheet.lines or sheet.rows, _ROWS_AT_ONCE)):
                if sheet.lines:
                    self._add_lines(block, sheet.delimiter, first)
                else:
                    self._add(block, first)
                first += len(block)
        self._note_marked_cells()

    def _note_marked_cells(self) -> None:
        for column, (mark, message) in product(self.all_columns, _MARKS.items()):
            if any(mark in block for block in column.blocks):
                self.complain([cell == mark for cell in column.cells()], message)

    def _add_lines(self, lines: list[str], delimiter: str, first: int) -> None:
        """Add lines of text. If every line is whole, one split serves all, and is twice as fast."""
        width = len(self.all_columns)
        if set(map(str.count, lines, repeat(delimiter))) == {width - 1}:
            cells = delimiter.join(lines).replace(f"{delimiter} ", delimiter).split(delimiter)
            if all(map(str.strip, cells[::width])):
                columns = (cells[at::width] for at in range(width))
                self._keep(columns, first + np.arange(len(lines)))
                return
        self._add([line.split(delimiter) for line in lines], first)

    def _add(self, block: list[list[str]], first: int) -> None:
        kept = [
            n for n, row in enumerate(block) if row and (row[0].strip() or "".join(row).strip())
        ]
        rows, width = [block[n] for n in kept], len(self.all_columns)
        if not rows:
            return
        lengths = Counter(map(len, rows))
        self._width = self._width or lengths.most_common(1)[0][0]
        if set(lengths) != {width}:
            rows = [self._squared(row, self._count + n) for n, row in enumerate(rows)]
        self._keep(zip(*rows, strict=True), first + np.array(kept))

    def _keep(self, columns: Iterable[Sequence[str]], row_numbers: Any) -> None:
        for column, cells in zip(self.all_columns, columns, strict=True):
            if column.heading.name:
                column.blocks.append(_GAP.join(cells))
            else:
                column.sample += islice(filter(str.strip, cells), _SAMPLE - len(column.sample))
        self._numbers.append(row_numbers)
        self._count += len(row_numbers)

    def _squared(self, row: list[str], index: int) -> list[str]:
        """Fit a row to the header. Another length shifts its cells, unless all rows end so."""
        width = len(self.all_columns)
        is_short = any(column.heading.name for column in self.all_columns[len(row) :])
        is_long = "".join(row[width:]).strip() or len(row) > max(width, self._width)
        if is_short or is_long:
            self.problems[index] = (
                f"The row has {len(row)} cells and the header has {width}. Give every cell, and "
                "put quotes round one that holds a comma."
            )
        return row[:width] + [""] * (width - len(row))

    def __len__(self) -> int:
        return self._count

    def __contains__(self, name: str) -> bool:
        return bool(self.columns(name))

    @cached_property
    def row_numbers(self) -> Any:
        return np.concatenate(self._numbers)

    def columns(self, name: str) -> list[TableColumn]:
        return [column for column in self.all_columns if column.heading.name == name]

    def column(self, name: str) -> TableColumn:
        """Return the one column with this name. A column that is not there reads as blank."""
        matches = self.columns(name)
        if len(matches) > 1:
            texts = " and ".join(quoted(column.heading.text) for column in matches)
            raise InputError(f"The columns {texts} both give {name}. Remove or rename one.")
        if not matches:
            matches = [TableColumn(Heading(name, name, [], []))]
            matches[0].blocks = [_GAP * (len(self) - 1)] if len(self) else []
        return matches[0]

    def settle_decimal(self, decimal: str | None, numeric: Sequence[str]) -> None:
        """Find the decimal mark for numbers like 1.200 from those that read only one way."""
        columns = [column for name in numeric for column in self.columns(name)]
        blocks = [block for column in columns for block in column.blocks]
        marks = [
            name
            for name, clear in _CLEAR.items()
            if any(clear.search(_GAP + block) for block in blocks if DECIMAL_MARKS[name] in block)
        ]
        if marks == ["point"] and self._delimiter == ";":  # where one could be a slip
            clear = (match for block in blocks for match in _CLEAR["point"].finditer(_GAP + block))
            marks = marks if len(list(islice(clear, 3))) == 3 else []
        self.decimal = decimal or (marks[0] if len(marks) == 1 else None)

    def numbers(self, name: str, field: Field, default_unit: str = "") -> Any:
        """Return a column in N and mm. Blank and bad cells are NaN, and the bad ones are noted."""
        column, reader = self.column(name), Reader(self.decimal)
        if name not in self:
            return np.full(len(self), np.nan)
        unit = column.unit([field.kind.dimension]) or default_unit
        dimension, size = identify(unit) or ("", 1.0)

        @cache
        def read_cell(cell: str) -> float | str:
            try:
                return reader.scalar(with_unit(cell, unit), field) if cell.strip() else np.nan
            except InputError as error:
                return explained(error)

        parts, start = [np.zeros(0)], 0
        for block in column.blocks:
            values = (
                _plain_numbers(block, self.decimal) if dimension == field.kind.dimension else None
            )
            cells = block.split(_GAP) if values is None else []
            values = np.full(len(cells), np.inf) if values is None else values * size
            for at in np.flatnonzero((values < field.low) | (values > field.high)).tolist():
                cells = cells or block.split(_GAP)
                values[at] = self._noted(start + at, read_cell(cells[at]))
            parts.append(values)
            start += len(values)
        self.notes += reader.notes[:3]
        return np.concatenate(parts)

    def _noted(self, index: int, reading: float | str) -> float:
        if isinstance(reading, str):
            self.problems.setdefault(index, reading)
            return np.nan
        return reading

    def complain(self, where: Any, message: str) -> None:
        """Note this problem for each row for which `where` is true."""
        for index in np.flatnonzero(where).tolist():
            self.problems.setdefault(index, message)


def explained(error: InputError) -> str:
    return re.sub(r"(?<=[0-9])e0\b", "", str(error))


def _plain_numbers(block: str, decimal: str | None) -> Any:
    """Return the numbers of a block that holds nothing else and leaves no doubt, or else None."""
    mark = decimal or "point"
    if not block.isascii() or block.encode().translate(None, _PLAIN[mark]):
        return None
    if decimal is None and _DOUBTFUL.search(_GAP + block):
        return None
    line = f",{block.replace(',', '.').replace(_GAP, ',')},"
    line = line.replace(",,", ",nan,").replace(",,", ",nan,")  # twice, as blanks share commas
    try:
        return np.loadtxt([line[1:-1]], delimiter=",", ndmin=1)
    except ValueError:
        return None


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Pause the garbage collector, which millions of short-lived lists would set off in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Opened:
    """A sheet whose first rows have been read, so that several vocabularies can be tried on it."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.top = sheet, list(islice(sheet.rows, _HEADER_ROWS))

    def table(self, vocabulary: Vocabulary, *needs: Sequence[str]) -> Table | None:
        """Return the sheet's table, if its header has one of the columns in each of `needs`."""
        top = [["" if cell == MERGED else cell for cell in row] for row in self.top]
        header = find_header(top, vocabulary)
        names = {heading.name for heading in header.headings} if header else set()
        if header is None or any(names.isdisjoint(choices) for choices in needs):
            return None
        return Table(self.sheet, header, self.top[header.first_data :])
