"""Read the cells of an .xlsx file as text."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from typing import Any
from xml.etree import ElementTree

from lentur.errors import InputError

MOST_UNPACKED = 800_000_000
MOST_CELLS = 60_000_000  # in the rectangle round a sheet's content, which is read whole
NO_VALUE = "(a formula with no stored value)"
MERGED = "(a merged cell)"

_FORMULA = re.compile(
    rb"<(?:\w+:)?c\b([^>]*)>\s*<(?:\w+:)?f\b(?:[^>]*/>|.*?</(?:\w+:)?f>)\s*(?:<(?:\w+:)?v>([^<]*))?",
    re.DOTALL,
)
_ERROR = re.compile(rb'<(?:\w+:)?c\b([^>]*\bt="e"[^>]*)>')
_ADDRESS = re.compile(rb'\br="([A-Z]+)(\d+)"')


def cell_text(value: Any) -> str:
    """Return a cell as text. A number gets an exponent, so its point cannot mark thousands."""
    if isinstance(value, str):
        return value
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if value != value:
        return ""
    if value.is_integer():
        return f"{value:.0f}"
    text = repr(float(value))
    return text if "e" in text or "n" in text else f"{text}e0"


def worksheets(content: bytes) -> Iterator[tuple[str, Iterator[list[str]]]]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED:
                raise InputError(
                    f"Unpacked, it is larger than the limit of {MOST_UNPACKED:,} bytes. Save the "
                    "tables that you need as CSV."
                )
            gaps = dict(_cells_without_values(archive))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name, missing in gaps.items():
            sheet = book.get_sheet_by_name(name)
            rows: Any = sheet.to_python(skip_empty_area=False)
            _mark_merged(rows, sheet.merged_cell_ranges or [])
            yield name, _texts(rows, missing)
    except (
        zipfile.BadZipFile,
        zlib.error,
        KeyError,
        ElementTree.ParseError,
        CalamineError,
        EOFError,
        NotImplementedError,
        RuntimeError,
    ):
        raise InputError("It is not a workbook that can be read. Save it again as .xlsx.") from None


def _mark_merged(rows: list[list[Any]], ranges: Iterable[Any]) -> None:
    """Mark the rows or columns that a value is merged over, so that they do not pass for blanks."""
    for (top, left), (bottom, right) in ranges:
        if top >= len(rows) or left >= len(rows[top]) or rows[top][left] == "":
            continue
        for row in rows[top + 1 : bottom + 1]:
            row[left] = MERGED
        if not isinstance(rows[top][left], str):  # a text is a title, or heads a group of columns
            rows[top][left + 1 : right + 1] = [MERGED] * len(rows[top][left + 1 : right + 1])


def _texts(rows: list[list[Any]], missing: dict[tuple[int, int], str]) -> Iterator[list[str]]:
    width = max([0, *map(len, rows[:1]), *(column + 1 for _, column in missing)])
    rows += [[] for _ in range(max((row + 1 for row, _ in missing), default=0) - len(rows))]
    for (row, column), text in missing.items():
        rows[row] += [""] * (width - len(rows[row]))
        rows[row][column] = text
    return ([*map(cell_text, row), *[""] * (width - len(row))] for row in rows)


def _cells_without_values(
    archive: zipfile.ZipFile,
) -> Iterator[tuple[str, dict[tuple[int, int], str]]]:
    """Yield each sheet's errors and uncalculated formulas, which would pass for a blank or 0."""
    workbook = archive.read("xl/workbook.xml")
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    is_uncalculated = b'fullCalcOnLoad="1"' in workbook
    for sheet in ElementTree.fromstring(workbook).iterfind(".//{*}sheet"):
        target = targets[next(link for key, link in sheet.attrib.items() if key.endswith("}id"))]
        if "worksheets/" not in target:
            continue  # a chart
        xml = archive.read(posixpath.join("/xl", target).lstrip("/"))
        _refuse_sprawl(xml)
        missing = {}
        for match in _FORMULA.finditer(xml) if re.search(rb"[<:]f[ >]", xml) else ():
            is_blank_text = match[2] == b"" and b't="str"' in match[1]
            if not (match[2] or is_blank_text) or (is_uncalculated and match[2] == b"0"):
                missing[_place(match[1])] = NO_VALUE
        for match in _ERROR.finditer(xml) if b't="e"' in xml else ():
            missing[_place(match[1])] = "(an Excel error)"
        yield sheet.get("name", ""), missing


def _place(attributes: bytes) -> tuple[int, int]:
    address = _ADDRESS.search(attributes)
    if address is None:
        raise KeyError("a cell with no address")
    column = 0
    for letter in address[1]:
        column = 26 * column + letter - ord("A") + 1
    return int(address[2]) - 1, column - 1


def _refuse_sprawl(xml: bytes) -> None:
    end = max(xml.rfind(b"</c>"), xml.rfind(b":c>"), 0)
    last = _ADDRESS.findall(xml, max(end - 100_000, 0), end)
    rows = int(last[-1][1]) if last else 0
    for letters, width in ((3, 16_384), (2, 702)):
        if rows * width > MOST_CELLS and re.search(rb'r="[A-Z]{%d}\d+"[^>]*[^/]>' % letters, xml):
            raise InputError(
                "A sheet has content too far down and to the right. Copy its table to a new file."
            )
