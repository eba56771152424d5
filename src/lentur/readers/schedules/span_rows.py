"""A schedule's rows that have a span and loads, as beams."""

import math
from collections.abc import Sequence
from typing import Any

from lentur.demands.frames.rows import NEARLY_WHOLE
from lentur.errors import InputError, one_of
from lentur.model.beam import SINGLE_SPANS, SPAN_LENGTH, UNBRACED_LENGTH, BeamModel
from lentur.model.loads import CASES
from lentur.options import Option, Scope
from lentur.readers.batch_settings import Settings
from lentur.readers.tables.table import Table, TableColumn, with_unit
from lentur.units.reading import Reader
from lentur.workflows.batch.building import Design
from lentur.workflows.option_table import from_typed, options_of

LOAD_DIMENSIONS = ("line load", "force", "moment")

OF_A_ROW = options_of(Scope.SPANS, Scope.BEAM, Scope.CHECK)
SUPPORTS = {name: name for name in SINGLE_SPANS}
SUPPORTS |= {"sederhana": "simple", "sendi-rol": "simple", "kantilever": "cantilever"}
SUPPORTS |= {"jepit-jepit": "fixed", "jepit-sendi": "propped"}


def heading_of(option: Option) -> str:
    """A single letter, like E, would take columns that mean something else."""
    return option.name if option.name[1:] else option.columns.split(",")[0]


class SpanRows:
    """The rows with a span and loads, as the arguments of a beam and its check."""

    def __init__(self, table: Table) -> None:
        self._decimal = table.decimal
        self._spans, self._Lb = (self._typed(table.column(it), ["length"]) for it in ("span", "Lb"))
        self._cells = [
            (
                option,
                self._typed(column, LOAD_DIMENSIONS if option.name in CASES else [option.measures]),
            )
            for option in OF_A_ROW
            if option.name not in ("steel", "fy") and heading_of(option) in table
            for column in (
                table.columns(option.name)
                if option.name in CASES
                else [table.column(heading_of(option))]
            )
        ]

    @staticmethod
    def _typed(column: TableColumn, dimensions: Sequence[str]) -> list[str]:
        unit = column.unit(dimensions)
        return [
            ";".join(with_unit(part, unit) for part in cell.split(";")) for cell in column.cells()
        ]

    def beam(self, index: int, settings: Settings, design: Design) -> tuple[BeamModel, Any]:
        if not (span := self._spans[index]):
            raise InputError("It has loads but no span. Fill it in.")
        typed: dict[str, Any] = {}
        for option, cells in self._cells:
            if text := cells[index]:
                value = option.from_text(text)  # several columns may hold loads of one case
                typed[option.name] = typed[option.name] + value if option.name in typed else value
        typed["support"] = one_of(SUPPORTS, typed.get("support", "simple"), "support")
        braces = (
            "continuous" if typed.get("braces", "").lower() == "menerus" else typed.get("braces")
        )
        typed["braces"] = self._braces(span, braces, self._Lb[index] or None)
        beam, given = from_typed(span, typed, self._decimal)
        assert design.grade is not None
        steel = (
            {"steel": design.grade.name}
            if design.grade.name
            else {"fy": f"{design.grade.Fy:.17e} MPa"}
        )
        return beam, settings.options | steel | given

    def _braces(self, span: str, braces: str | None, Lb: str | None) -> object:
        if Lb is None:
            return braces or 0
        reader = Reader(self._decimal)
        length, unbraced = reader.scalar(span, SPAN_LENGTH), reader.scalar(Lb, UNBRACED_LENGTH)
        if braces or (
            unbraced
            and not math.isclose(length / unbraced, round(length / unbraced), rel_tol=NEARLY_WHOLE)
        ):
            raise InputError(
                "With loads, give either braces, or an Lb that divides the span evenly."
            )
        return round(length / unbraced) - 1 if unbraced else "continuous"
