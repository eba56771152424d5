"""What every check comes down to, and the table of cases from which it picks its worst."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from lentur.trace import Value, index_of_largest, pick, step
from lentur.units.kinds import COUNT, Kind


class Outcome(NamedTuple):
    name: str
    clause: Value
    combination: Value
    demand: Value
    available: Value
    ratio: Value
    kind: Kind
    at: Value = None


class Case(NamedTuple):
    """One row: what it was given, and the outcome and any other steps that follow from that."""

    given: list[Value]
    outcome: Outcome
    details: Any = None


class Tabulated(NamedTuple):
    """Every case, and the worst worked again, so that a report can show that one in full."""

    cases: list[Case]
    worst: Case
    ranks: list[Value]  # of the cases: the largest is the worst


def tabulate(
    columns: Mapping[str, Kind],
    rows: Iterable[Sequence[Value]],
    work: Callable[..., tuple[Outcome, Any]],
    noted: Callable[[Value], Value],
    rank: Callable[[Case], Value] = lambda case: case.outcome.ratio,
) -> Tabulated:
    """`work` takes one value for each column, which is named by its symbol."""

    def case(values: Iterable[Value]) -> Case:
        named = zip(columns.items(), values, strict=True)
        given = [step(symbol, noted(value), kind) for (symbol, kind), value in named]
        return Case(given, *work(*given))

    cases = [case(row) for row in rows]
    ranks = [*map(rank, cases)]
    row = step("i_w", index_of_largest(ranks), COUNT)
    by_column = zip(*(it.given for it in cases), strict=True)
    return Tabulated(cases, case([pick(row, column) for column in by_column]), ranks)
