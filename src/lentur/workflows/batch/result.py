"""What a batch found."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from lentur.checks.given_forces import ForceCheck
from lentur.display import Displayable
from lentur.notes import Note
from lentur.units.kinds import MASS, RATIO, SPAN, TEXT, Kind
from lentur.workflows.batch.building import RowError
from lentur.workflows.check.beam_check import CheckResult

PASS, FAIL, NOT_CHECKED = "pass", "fail", "not checked"

KINDS: dict[str, Kind] = {
    **dict.fromkeys(["id", "section", "steel", "status"], TEXT),
    "ratio": RATIO,
    **dict.fromkeys(["governs", "combination"], TEXT),
    "station": SPAN,
    "Lb": SPAN,
    "Cb": RATIO,
    "lightest": TEXT,
    "lightest_ratio": RATIO,
    "mass_saved": MASS,
    "length": SPAN,
    "note": TEXT,
}

Calculation = CheckResult | ForceCheck


def objects(values: Sequence[Any]) -> Any:
    """An array of them as they are: numpy would turn a Note into a plain string."""
    return np.fromiter(values, object, len(values))


class Found(NamedTuple):
    """Columns with a row a member, and how to get the calculation of the member in a row."""

    columns: dict[str, Any]
    calculation: Callable[[int], Calculation]


@dataclass(frozen=True, eq=False, kw_only=True)
class Batch(Displayable):
    """`passes` is true only if every row was read, and every member was checked and passes."""

    code: str
    method: str
    errors: tuple[RowError, ...]
    warnings: tuple[Note, ...]
    assumptions: tuple[Note, ...]
    not_checked: tuple[Note, ...]
    _columns: dict[str, Any] = field(repr=False)  # worst first, in N and mm
    _calculations: Callable[[], dict[int, Calculation]] = field(repr=False)  # by row
    _inputs: tuple[Path, ...] = field(default=(), repr=False)  # never to be written over

    @property
    def passes(self) -> bool:
        return not self.errors and self._count(PASS) == len(self._columns["id"])

    def __bool__(self) -> bool:
        return self.passes

    @property
    def members(self) -> Any:
        """A DataFrame with a row a member, the worst first."""
        import pandas as pd

        columns = {"passes": self._columns["status"] == PASS}
        for key, column in self._columns.items():
            unit = KINDS[key].si
            columns[f"{key} ({unit.label})" if unit.label else key] = (
                column if KINDS[key] is TEXT else column / unit.size
            )
        return pd.DataFrame(columns)[["id", "section", "passes", *list(columns)[3:]]]

    @property
    def tonnes_saved(self) -> float | None:
        """With `resize`: by giving each member that has a lightest section that one."""
        if "mass_saved" not in self._columns:
            return None
        return float(np.nansum(self._columns["mass_saved"] * self._columns["length"])) / 1e6

    def _count(self, status: str) -> int:
        return self._tally[status]

    @cached_property
    def _tally(self) -> Counter[str]:
        return Counter(self._columns["status"].tolist())
