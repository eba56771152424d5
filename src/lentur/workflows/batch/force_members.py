"""The members of a batch that come with their forces, checked as arrays, a section at a time."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from lentur.checks.given_forces import ForceCheck, ForceRules, check_forces
from lentur.clauses.axial import ADVISED_SLENDERNESS
from lentur.clauses.torsion import is_twisted
from lentur.demands.given_forces import Forces
from lentur.model.shapes.profile import Profile, Profiles
from lentur.model.steel import Grade
from lentur.notes import Note, in_turn
from lentur.units.kinds import RATIO, Amount
from lentur.workflows import remarks
from lentur.workflows.batch.building import Building, ForceMembers, Request
from lentur.workflows.batch.result import FAIL, NOT_CHECKED, PASS, Found, objects
from lentur.workflows.rank.candidates import listed_in

_ROWS_AT_ONCE = 100_000  # bounds the memory
_CHECKS = ("flexure", "shear", "weak_flexure", "weak_shear", "axial", "interaction", "proportions")
_TWISTED = Note("Its torsion is too large to leave out, and lentur does not check torsion.")
_SLENDER = Note("It is in compression, and its Lc/r is over the 200 that E2 advises.")


class _Rows(NamedTuple):
    ratio: Any
    governs: Any  # an index into _CHECKS
    is_twisted: Any
    is_slender: Any  # in compression


def _check_rows(section: Profile, grade: Grade, forces: Forces, rules: ForceRules) -> _Rows:
    numbers, steel = section.numbers, grade.material(section)
    found = check_forces(numbers, steel, forces, rules)
    governs = np.full(len(forces.Mx), _CHECKS.index("proportions"))
    for outcome in reversed(found.outcomes):  # in a tie, the simpler check is named
        governs[outcome.ratio >= found.ratio] = _CHECKS.index(outcome.name)
    twisted = forces.T is not None and is_twisted(numbers, steel, forces.T, rules.basis)
    slender = forces.N is not None and (forces.N > 0) & (found.slenderness > ADVISED_SLENDERNESS)
    return _Rows(found.ratio, governs, twisted, slender)


def _groups(keys: Any, rows: Any) -> Iterator[tuple[int, Any]]:
    """Each key, with the rows that have it, a few at a time."""
    order = np.argsort(keys, kind="stable")
    for part in np.split(order, np.flatnonzero(np.diff(keys[order])) + 1):
        for start in range(0, len(part), _ROWS_AT_ONCE):
            yield int(keys[part[0]]), rows[part[start : start + _ROWS_AT_ONCE]]


def _check_all(members: ForceMembers, member: Any, forces: Forces, request: Request) -> _Rows:
    """Check each row with its member's own section. The ratio is -1 where that cannot be done."""
    designs, count, done = members.designs, len(member), 0
    found = _Rows(np.full(count, -1.0), np.zeros(count, int), *np.zeros((2, count), bool))
    for key, rows in _groups(members.design[member], np.arange(count)) if count else ():
        request.progress(done := done + len(rows), count)
        _, section, grade, excuse = designs[key]
        if section and grade and not excuse:
            for column, part in zip(
                found, _check_rows(section, grade, forces.at(rows), request.rules), strict=True
            ):
                column[rows] = part
    return found


def _doubtful(members: ForceMembers, passes: Any, request: Request) -> dict[int, list[Note]]:
    """Return warnings for the members that pass, but would fail by another reading."""
    warnings: dict[int, list[Note]] = {}
    for doubt in members.doubts:
        rows, ratio = np.flatnonzero(passes[doubt.member]), np.zeros(len(passes))
        found = _check_all(members, doubt.member[rows], doubt.forces.at(rows), request)
        np.maximum.at(ratio, doubt.member[rows], found.ratio)
        for index in np.flatnonzero(ratio > 1).tolist():
            warning = Note(
                "If {condition}, it fails at a ratio of {ratio}. {remedy}",
                condition=doubt.condition,
                ratio=Amount(float(ratio[index]), RATIO),
                remedy=doubt.remedy,
            )
            warnings.setdefault(index, []).append(warning)
    return warnings


def check_force_members(members: ForceMembers, building: Building, request: Request) -> Found:
    designs, forces, count = members.designs, members.forces, len(members.member)
    found, size = _check_all(members, members.member, forces, request), len(members.ids)
    ratio, worst = np.full(size, -1.0), np.zeros(size, int)
    np.maximum.at(ratio, members.member, found.ratio)
    tied = np.flatnonzero(found.ratio >= ratio[members.member])[::-1]
    worst[members.member[tied]] = tied
    is_twisted, is_slender = (
        np.bincount(members.member, it, size) > 0 for it in (found.is_twisted, found.is_slender)
    )
    is_checked = (ratio >= 0) & ((ratio > 1) | ~is_twisted)

    def of_design(values: list[Any]) -> Any:
        return objects(values)[members.design]

    def of_worst(column: Any, blank: Any = np.nan) -> Any:
        if column is None or not count:
            return np.full(size, blank, object if blank == "" else float)
        return np.where(is_checked, column[worst], blank)

    notes = of_design([it.excuse or "" for it in designs])
    notes[is_slender] = objects([_SLENDER])
    notes[is_twisted] = objects([_TWISTED])
    doubtful = _doubtful(members, is_checked & (ratio <= 1), request)
    for index, warnings in doubtful.items():
        notes[index] = in_turn([*warnings, *[_SLENDER] * bool(is_slender[index])])
    columns = {
        "id": objects(members.ids),
        "section": of_design(
            [it.section.name if it.section else it.section_name for it in designs]
        ),
        "steel": of_design([it.grade.label if it.grade else "" for it in designs]),
        "status": objects([PASS, FAIL, NOT_CHECKED])[np.where(is_checked, ratio > 1, 2)],
        "ratio": np.where(is_checked, ratio, np.nan),
        "governs": of_worst(objects(_CHECKS)[found.governs], ""),
        "combination": of_worst(objects(members.case_names)[members.case], ""),
        "station": of_worst(members.station),
        "Lb": of_worst(forces.Lb),
        "Cb": of_worst(forces.Cb),
        "note": notes,
    }
    if request.candidates:
        columns |= _resized(members, is_checked, request.candidates, request)
    building.warnings += remarks.section_warnings(it.section for it in designs if it.section)

    def calculation(index: int) -> ForceCheck:
        warnings = [_TWISTED] * bool(is_twisted[index]) + [_SLENDER] * bool(is_slender[index])
        return _calculation(members, index, request.rules, warnings + doubtful.get(index, []))

    building.assumptions += members.assumptions
    building.not_checked += members.not_checked
    return Found(columns, calculation)


def _calculation(
    members: ForceMembers, index: int, rules: ForceRules, warnings: list[Note]
) -> ForceCheck:
    """The row that is worst apart from shear, with the member's largest shears."""
    _, section, grade, _ = members.designs[members.design[index]]
    assert section is not None
    assert grade is not None
    rows = np.flatnonzero(members.member == index)
    own = members.forces.at(rows)
    row = rows[_check_rows(section, grade, own._replace(Vx=None, Vy=None), rules).ratio.argmax()]
    sources = dict.fromkeys(Forces._fields, row) | {
        key: rows[abs(V).argmax()] for key, V in (("Vx", own.Vx), ("Vy", own.Vy)) if V is not None
    }
    pairs = zip(members.forces, sources.values(), strict=True)
    names = {key: members.case_names[members.case[at]] for key, at in sources.items()}
    has_diagram = members.diagram is not None and np.isfinite(members.diagram[row, 0])
    return ForceCheck(
        members.ids[index],
        section,
        grade,
        rules,
        Forces(*(None if column is None else float(column[at]) for column, at in pairs)),
        names["Mx"],
        {"shear": names["Vx"], "weak_shear": names["Vy"]},
        None if members.station is None else float(members.station[row]),
        tuple(members.diagram[row].tolist()) if has_diagram else None,
        (*remarks.section_warnings([section]), *warnings),
        members.assumptions,
        members.not_checked,
    )


def _resized(
    members: ForceMembers, is_open: Any, candidates: Profiles, request: Request
) -> dict[str, Any]:
    """Sections are tried lightest first, on the members that none has yet served."""
    size, is_open = len(members.ids), is_open.copy()
    names, ratios, masses = np.full(size, "", object), np.full(size, np.nan), np.full(size, np.nan)
    grades = list(dict.fromkeys(it.grade for it in members.designs))
    grade_of = np.array([grades.index(it.grade) for it in members.designs], int)[members.design]
    by_mass = sorted(candidates.members, key=lambda it: it.numbers.mass)
    for done, section in enumerate(by_mass):
        request.progress(done, len(by_mass))
        rows, worst = np.flatnonzero(is_open[members.member]), np.zeros(size)
        for key, part in _groups(grade_of[members.member[rows]], rows):
            grade, ratio = grades[key], np.full(len(part), np.inf)
            if grade and listed_in(grade, Profiles([section]))[0]:
                found = _check_rows(section, grade, members.forces.at(part), request.rules)
                ratio = np.where(found.is_twisted, np.inf, found.ratio)
            np.maximum.at(worst, members.member[part], ratio)
        serves = is_open & (worst <= 1)
        names[serves], ratios[serves], masses[serves] = (
            section.name,
            worst[serves],
            section.numbers.mass,
        )
        is_open &= ~serves
    own = np.array([it.section.numbers.mass if it.section else np.nan for it in members.designs])
    saved = own[members.design] - masses
    return {
        "lightest": names,
        "lightest_ratio": ratios,
        "mass_saved": saved,
        "length": members.length,
    }
