"""A schedule's rows that have a span and loads, as beams."""

import math
from collections.abc import Sequence
from typing import Any

from lentur.demands.frames.rows import NEARLY_WHOLE
from lentur.errors import InputError, one_of
from lentur.model.beam import SINGLE_SPANS, SPAN_LENGTH, UNBRACED_LENGTH, BeamModel
from lentur.model.loads import CASES
from lentur.model.public_beam import beam_on
from lentur.readers.batch_settings import Settings
from lentur.readers.tables.table import Column, Table, with_unit
from lentur.units.numbers import whole
from lentur.units.reading import Reader
from lentur.workflows.batch.building import Design

LOAD_DIMENSIONS = ("line load", "force", "moment")

_DIMENSIONS = {
    **dict.fromkeys(("span", "bearing", "Lb", "Lcx", "Lcy", "Lcz"), "length"),
    **dict.fromkeys(("load_at", "live_limit", "total_limit"), "length"),
    **dict.fromkeys(("support", "braces", "self_weight", "sag_rods", "Cb"), "number"),
    "slope": "angle",
}
SUPPORTS = {name: name for name in SINGLE_SPANS}
SUPPORTS |= {"sederhana": "simple", "sendi-rol": "simple", "kantilever": "cantilever"}
SUPPORTS |= {"jepit-jepit": "fixed", "jepit-sendi": "propped"}
_ANSWERS = dict.fromkeys(("yes", "ya", "true", "1"), True) | dict.fromkeys(
    ("no", "tidak", "false", "0"), False
)


class SpanRows:
    """The rows with a span and loads, as the arguments of a beam and its check."""

    def __init__(self, table: Table) -> None:
        self._decimal = table.decimal
        self._cells = {
            name: self._typed(table.column(name), [it]) for name, it in _DIMENSIONS.items()
        }
        self._loads = [
            (case, self._typed(it, LOAD_DIMENSIONS)) for case in CASES for it in table.columns(case)
        ]

    @staticmethod
    def _typed(column: Column, dimensions: Sequence[str]) -> list[str]:
        unit = column.unit(dimensions)
        return [
            ";".join(with_unit(part, unit) for part in cell.split(";")) for cell in column.cells()
        ]

    def beam(self, index: int, settings: Settings, design: Design) -> tuple[BeamModel, Any]:
        given: dict[str, Any] = {
            name: cells[index] for name, cells in self._cells.items() if cells[index]
        }
        if "span" not in given:
            raise InputError("It has loads but no span. Fill it in.")
        shape: Any = {name: given.pop(name) for name in ("slope", "bearing") if name in given}
        for case, cells in self._loads:
            shape.setdefault(case, []).extend(filter(None, cells[index].split(";")))
        shape["self_weight"] = one_of(
            _ANSWERS, given.pop("self_weight", "yes"), "answer for self weight"
        )
        shape["sag_rods"] = whole(given.pop("sag_rods", 0))
        support = one_of(SUPPORTS, given.pop("support", "simple"), "support")
        span, braces, Lb = given.pop("span"), given.pop("braces", None), given.pop("Lb", None)
        braces = "continuous" if str(braces).lower() == "menerus" else braces
        shape |= {"braces": self._braces(span, braces, Lb), "decimal": self._decimal}
        beam = beam_on(support, span, shape)
        assert design.grade is not None
        steel = (
            {"steel": design.grade.name}
            if design.grade.name
            else {"fy": f"{design.grade.Fy:.17e} MPa"}
        )
        return beam, settings.options | steel | given | {"decimal": self._decimal}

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
