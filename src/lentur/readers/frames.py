"""An ETABS or SAP2000 export, as members with forces."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from lentur.clauses.axial import usual_Lcz
from lentur.design import remarks
from lentur.design.building import Building, Design, ForceMembers, RowError
from lentur.design.forces import GIVEN_FORCE, GIVEN_MOMENT, Forces
from lentur.design.frame_combinations import Case
from lentur.design.stations import (
    M2,
    M3,
    V2,
    V3,
    Members,
    N,
    Stations,
    T,
    segmented,
    starts_of,
    with_worst_of_envelopes,
)
from lentur.errors import InputError
from lentur.model.beam import EFFECTIVE_LENGTH, UNBRACED_LENGTH
from lentur.notes import Note
from lentur.readers.designs import Settings
from lentur.readers.frame_cases import CaseCells, factored, read_case
from lentur.readers.frame_designs import FrameDesigns
from lentur.readers.frame_tables import COMPONENTS, FrameTables
from lentur.readers.member_lengths import MemberLengths
from lentur.readers.table import Table

_STATION = UNBRACED_LENGTH._replace(name="station", low=-1.0)
_FIELDS = {
    name: (GIVEN_FORCE if name[0] in "PV" else GIVEN_MOMENT)._replace(name=name)
    for name in COMPONENTS
}
_LONGEST_OFFSET = 1000.0  # mm
_ASSUMPTIONS = (
    Note("Lb, Lcx and Lcy are a member's whole length, unless they are given."),
    Note("Cb is 1 for an envelope, for a cantilever, and where Lb does not divide the length."),
)


class _Member(NamedTuple):
    id: str
    keys: tuple[tuple[str, ...], ...]  # by which the other tables may know it
    section: str
    steel: str


def _distinct(table: Table, names: Sequence[str]) -> tuple[list[tuple[str, ...]], Any]:
    """The distinct rows of some columns, and which of them each row is."""
    coded = [table.column(name).coded() for name in names]
    key = np.zeros(len(table), np.int64)
    for texts, codes in coded:
        if len(texts) > 1:
            key = np.unique(key * len(texts) + codes, return_inverse=True)[1]
    _, first, key = np.unique(key, return_index=True, return_inverse=True)
    order = np.argsort(first)
    rows = [tuple(texts[codes[row]] for texts, codes in coded) for row in first[order].tolist()]
    return rows, np.argsort(order)[key]


def _keys(unique: str, story: str, label: str) -> tuple[tuple[str, ...], ...]:
    """Labels repeat on each storey, so a label alone is never a key."""
    return (*([(unique,)] if unique else []), *([(story, label)] if label else []))


class _Forces:
    """Every force table, as one."""

    def __init__(self, tables: Sequence[Table], decimal: str | None, building: Building) -> None:
        self.members: dict[_Member, int] = {}
        self.cases: dict[Case, int] = {}
        self.unread: dict[int, int] = {}  # a bad row of each member that has one
        self._decimal, self._building = decimal, building
        self.stations = Stations(*map(np.concatenate, zip(*map(self._read, tables), strict=True)))

    def _read(self, table: Table) -> Stations:
        if missing := [name for name in COMPONENTS if name not in table]:
            raise InputError(f"A force table has no column {', '.join(missing)}. Export them all.")
        table.settle_decimal(self._decimal, ["station", *COMPONENTS])
        rows, member = _distinct(table, ("unique", "story", "label", "section", "steel"))
        found = [_Member(_id(*row[:3]), _keys(*row[:3]), row[3], row[4]) for row in rows]
        table.complain(np.array([not it.id for it in found], bool)[member], "It names no member.")
        ids = [it.id for it in found]
        numbers = np.array(
            [self.members.setdefault(it, len(self.members)) if it.id else -1 for it in found], int
        )
        rows, case = _distinct(table, ("case", "case type", "step type", "step"))
        cases = [read_case(CaseCells(*row)) for row in rows]
        table.complain(np.array([not it.name for it in cases], bool)[case], "It names no case.")
        x = table.numbers("station", _STATION)
        forces = np.transpose([table.numbers(name, field) for name, field in _FIELDS.items()])
        table.complain(np.isnan(x + forces.sum(axis=1)), "A station or a force is blank.")
        forces[:, N] *= -1

        is_used = np.array([it.kind != "modal" for it in cases], bool)[case]
        for index, message in table.problems.items():
            if is_used[index]:
                row = int(table.row_numbers[index])
                self._building.errors.append(
                    RowError(row, message, ids[member[index]], table.sheet)
                )
                self.unread.setdefault(int(numbers[member[index]]), row)
                is_used[index] = False
        self._building.warnings += table.notes
        codes = np.array(
            [self.cases.setdefault(it, len(self.cases)) if it.name else -1 for it in cases], int
        )
        return Stations(numbers[member], codes[case], np.maximum(x, 0.0), forces).at(is_used)


def _id(unique: str, story: str, label: str) -> str:
    name = f"{label} {story}".strip()
    return f"{name} ({unique})" if name and unique else name or unique


def _assigned(
    tables: Sequence[Table], decimal: str | None
) -> dict[tuple[str, ...], dict[str, Any]]:
    """What the other tables say of each member, by each of its keys."""
    found: dict[tuple[str, ...], dict[str, Any]] = {}
    for table in tables:
        table.settle_decimal(decimal, ["length", "offset j"])
        columns = {name: table.column(name).texts() for name in ("section", "shape", "material")}
        columns |= {
            name: table.numbers(name, UNBRACED_LENGTH).tolist() for name in ("length", "offset j")
        }
        if table.problems:
            index, message = next(iter(table.problems.items()))
            raise InputError(
                f"{table.title or table.sheet}, row {table.row_numbers[index]}: {message}"
            )
        names = zip(*(table.column(it).texts() for it in ("unique", "story", "label")), strict=True)
        for index, name in enumerate(names):
            cells = {key: column[index] for key, column in columns.items()}
            known = {
                key: it
                for key, it in cells.items()
                if it == it and it not in ("", "Default", "None")
            }
            for key in _keys(*name):
                found.setdefault(key, {}).update(known)
    return found


def read_frame(
    tables: FrameTables,
    settings: Settings,
    roles: Mapping[str, Any],
    lengths: MemberLengths,
    building: Building,
) -> None:
    read = _Forces(tables.forces, settings.decimal, building)
    members, count = list(read.members), len(read.members)
    if not len(read.stations.x) and building.errors:
        return
    stations, cases, uneven, _ = factored(
        read.stations, list(read.cases), roles, settings.basis.method, building
    )
    assigned, designer = (
        _assigned(tables.assignments, settings.decimal),
        FrameDesigns(tables, settings, building),
    )
    about = [next((assigned[key] for key in it.keys if key in assigned), {}) for it in members]
    if not any(it.section or "section" in more for it, more in zip(members, about, strict=True)):
        raise InputError(
            "It does not say which section each member has. Export the frame assignments of "
            "section properties too, or add a column called Section."
        )
    _warn_of_absent(assigned, members, building)
    _warn_of_missing_cases(stations, members, building)
    length, is_cut_off = _lengths(read.stations, about, building)
    excuses = dict.fromkeys(
        np.flatnonzero(is_cut_off).tolist(), Note("Its stations cover only a part of its length.")
    )
    excuses |= dict.fromkeys(
        np.setdiff1d(np.arange(count), stations.member).tolist(), Note("It has no factored forces.")
    )
    excuses |= dict.fromkeys(
        map(int, uneven),
        Note("Its load cases have different stations, so they cannot be combined."),
    )
    excuses |= {
        at: Note("Row {row} of its forces could not be read.", row=row)
        for at, row in read.unread.items()
    }
    designs: dict[Design, int] = {}
    design = np.zeros(count, int)
    for at, (member, more) in enumerate(zip(members, about, strict=True)):
        found = designer.of(
            member.section or more.get("section", ""),
            more.get("shape", ""),
            member.steel or more.get("material", ""),
        )
        found = found._replace(excuse=found.excuse or excuses.get(at))
        design[at] = designs.setdefault(found, len(designs))

    Lb, Lcx, Lcy = lengths.of([it.id for it in members], length)
    is_symmetric = np.array([not (it.section and it.section._size.bottom) for it in designs], bool)
    geometry = Members(length, Lb, is_symmetric[design])
    envelopes = [case.name for case in cases]
    envelope_of = np.array(
        [envelopes.index(it.name) if it.is_envelope else -1 for it in cases], int
    )
    if not len(stations.x):
        raise InputError("No member has forces that can be checked. Export combinations.")
    rows, Cb, diagram = segmented(
        with_worst_of_envelopes(stations, envelope_of), geometry, envelope_of >= 0
    )

    of, forces = rows.member, rows.forces.T
    given = Forces(
        Lb[of],
        Cb,
        forces[M3],
        forces[V2],
        forces[M2],
        forces[V3],
        forces[N],
        Lcx[of],
        Lcy[of],
        usual_Lcz(Lcy, Lb)[of],
        forces[T],
    )
    assumptions, omissions = remarks.of_given_forces(
        has_axial=True, is_second_order=settings.is_second_order
    )
    names, ids = [case.label for case in cases], [it.id for it in members]
    building.forces.append(
        ForceMembers(
            ids,
            list(designs),
            design,
            length,
            of,
            given,
            rows.case,
            names,
            (*_ASSUMPTIONS, *assumptions),
            omissions,
            rows.x,
            diagram,
        )
    )


def _warn_of_absent(
    assigned: Mapping[tuple[str, ...], Any], members: Sequence[_Member], building: Building
) -> None:
    """An export of a selection, or of the beams alone, must not pass for the whole frame."""
    known = {key for it in members for key in it.keys}
    kinds = {len(key) for key in known}
    absent = Counter(len(key) for key in assigned.keys() - known if len(key) in kinds)
    if absent:
        warning = Note(
            "The file names {count} more members but has no forces for them. They are not checked.",
            count=max(absent.values()),
        )
        building.warnings.append(warning)


def _warn_of_missing_cases(
    stations: Stations, members: Sequence[_Member], building: Building
) -> None:
    if not len(stations.x):
        return
    runs = stations.at(starts_of(stations.member, stations.case))
    width = int(runs.case.max()) + 1
    counts = np.bincount(np.unique(runs.member * width + runs.case) // width)
    for at in np.flatnonzero((counts > 0) & (counts < counts.max()))[:1]:
        building.warnings.append(
            Note(
                "Some members, like {name}, have fewer combinations than others.",
                name=members[at].id,
            )
        )


def _lengths(
    stations: Stations, about: Sequence[Mapping[str, Any]], building: Building
) -> tuple[Any, Any]:
    """Each member's, and whether its stations stop well short of an end.

    Where the file has no length, the offset at the far end is taken as that at the near one.
    """
    first, last = np.full(len(about), np.inf), np.zeros(len(about))
    np.minimum.at(first, stations.member, stations.x)
    np.maximum.at(last, stations.member, stations.x)
    stated, offset = (
        np.array([it.get(key, np.nan) for it in about], float) for key in ("length", "offset j")
    )
    if np.isnan(stated).any():
        building.assumptions.append(
            Note("Where the file gives no length, it is taken from the stations.")
        )
    estimate = last + np.where(np.isnan(offset), np.minimum(first, last), offset)
    length = np.where(np.isnan(stated), estimate, np.fmax(stated, last))
    is_cut_off = np.maximum(first, length - last) > np.maximum(length / 4, _LONGEST_OFFSET)
    return np.maximum(length, EFFECTIVE_LENGTH.low), is_cut_off
