"""Edit a workbook as a user would, and recalculate it with an engine that is not ours."""

import os
import shutil
import subprocess
from contextlib import closing

import formualizer
import openpyxl
import pytest
from openpyxl.utils import coordinate_to_tuple

SOFFICE = shutil.which("soffice")
ENGINES = [
    pytest.param("formualizer", marks=pytest.mark.xdist_group("sheets")),
    pytest.param(
        "libreoffice",
        # CI installs it, so there its absence must fail.
        marks=[
            pytest.mark.skipif(not (SOFFICE or os.environ.get("CI")), reason="no LibreOffice"),
            pytest.mark.xdist_group("sheets"),  # one process makes the files for both
        ],
    ),
]


class Values:
    """The values of a workbook's cells, by defined name or by (sheet, row, column)."""

    def __init__(self, book, cells):
        self.cells = cells
        self._names = {name: _place(book, name) for name in book.defined_names}

    def __getitem__(self, name):
        return self.cells[self._names[name]]

    @property
    def reason(self):
        """The sentence beside the verdict."""
        sheet, row, column = self._names["verdict"]
        return self.cells[sheet, row, column + 1]


def _place(book, name):
    ((sheet, address),) = book.defined_names[name].destinations
    return sheet, *coordinate_to_tuple(address.split(":")[0].replace("$", ""))


def contents(path, *, data_only=False):
    """A workbook's formulas and constants, or with `data_only`, its stored values."""
    with closing(openpyxl.load_workbook(path, read_only=True, data_only=data_only)) as book:
        cells = {
            (sheet.title, cell.row, cell.column): cell.value
            for sheet in book
            for row in sheet.iter_rows()
            for cell in row
            if cell.value is not None
        }
        return Values(book, cells)


def stored(path):
    return contents(path, data_only=True)


def edited(path, edits, target):
    """`edits` maps a defined name, or the text that a cell holds, to a new value."""
    book = openpyxl.load_workbook(path)  # saving drops every stored value
    for name, value in edits.items():
        if name in book.defined_names:
            sheet, row, column = _place(book, name)
            book[sheet].cell(row, column).value = value
        else:
            cells = (cell for row in book.active.iter_rows() for cell in row)
            next(cell for cell in cells if cell.value == name).value = value
    book.save(target)
    return target


def recalculated(paths, engine):
    if engine == "formualizer":
        return [_by_formualizer(path) for path in paths]
    folder = paths[0].parent / "recalculated"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [SOFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    return [stored(folder / path.name) for path in paths]


def _by_formualizer(path):
    engine = formualizer.load_workbook(str(path))
    engine.evaluate_all()
    values = contents(path)
    values.cells = {place: engine.get_value(*place) for place in values.cells}
    return values
