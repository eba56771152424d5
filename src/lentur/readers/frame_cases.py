"""Which of a frame's cases are combinations, and combining the load cases that the user names."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from lentur.clauses.combinations import Action, strength_combinations
from lentur.design.building import Building
from lentur.design.stations import Stations
from lentur.errors import InputError, named, quoted, refuse_unknown
from lentur.model.loads import CASES
from lentur.notes import Note
from lentur.readers.sheets import MOST_ROWS

_ROLES = (*CASES, "ignore")
_EXTREME = re.compile(r"(.*?)\s+(Max|Min)", re.IGNORECASE)
# For exports that do not say what a case is: the programs' own names, or a sum with factors.
_COMBINATION = re.compile(
    r"(?:[ck]omb|u?dstl|env).*|.*[0-9][.,][0-9]+\s*[A-Z]+\s*[-+].*|1[.,]4\s*DL?", re.IGNORECASE
)


class Case(NamedTuple):
    name: str
    step: str
    kind: str  # combination, modal or load

    @classmethod
    def of(cls, name: str, case_type: str, step_type: str, number: str) -> "Case":
        if not step_type and (match := _EXTREME.fullmatch(name)):
            name, step_type = match[1], match[2]
        case_type, step_type = case_type.lower(), step_type.capitalize()
        is_modal = ("mod" in case_type and "hist" not in case_type) or step_type == "Mode"
        if is_modal or (not case_type and name.lower().startswith("modal")):
            return cls(name, "", "modal")
        is_combined = case_type.startswith("comb") if case_type else _COMBINATION.fullmatch(name)
        step = step_type if step_type in ("Max", "Min") else number
        return cls(name, step, "combination" if is_combined else "load")

    @property
    def is_envelope(self) -> bool:
        return self.step in ("Max", "Min")

    @property
    def label(self) -> str:
        return f"{self.name} {self.step}".strip()


class Factored(NamedTuple):
    stations: Stations
    cases: list[Case]
    uneven: Any  # the members whose load cases could not be combined


def factored(
    stations: Stations,
    cases: Sequence[Case],
    roles: Mapping[str, Any],
    method: str,
    building: Building,
) -> Factored:
    """Only the rows that are fit to be checked."""
    loads = list(dict.fromkeys(case.name for case in cases if case.kind == "load"))
    names = {case.name.lower(): case.name for case in cases}
    roles = {
        names.get(str(name).strip().lower(), name): named(role, _ROLES, "kind of case")
        for name, role in roles.items()
    }
    refuse_unknown(roles, list(names.values()), "case")
    is_checked = np.array(
        [
            roles.get(it.name) == "factored" or (it.kind == "combination" and it.name not in roles)
            for it in cases
        ],
        bool,
    )
    combines = any(role not in ("factored", "ignore") for role in roles.values())
    unnamed = [name for name in loads if name not in roles]
    if (combines and unnamed) or not (combines or is_checked.any()):
        if not unnamed:
            raise InputError("It has no combination or load case to check. Export some.")
        raise InputError(
            f"These are load cases, whose forces are not factored: {', '.join(unnamed)}. Export "
            f'combinations, or say what each is, like --case "{unnamed[0]}=dead". The kinds are '
            f"{', '.join(_ROLES)}."
        )
    if unnamed:
        building.warnings.append(
            Note(
                "Only combinations are checked. These load cases are left out: {names}.",
                names=", ".join(unnamed),
            )
        )
    checked = _in_both_senses(stations.at(is_checked[stations.case]), cases)
    found = Factored(checked, list(cases), np.zeros(0, int))
    if "wind" in roles.values():
        building.assumptions.append(Note("Each wind case also acts in reverse, as W(-)."))
    return _with_combinations(found, stations, roles, method) if combines else found


def _in_both_senses(stations: Stations, cases: Sequence[Case]) -> Stations:
    """A response spectrum has Max rows only, and they have no sign."""
    extremes = Counter(case.name for case in cases if case.is_envelope)
    is_lone = np.array([case.is_envelope and extremes[case.name] == 1 for case in cases], bool)
    lone = stations.at(is_lone[stations.case])
    return stations.joined(lone._replace(forces=-lone.forces)) if len(lone.x) else stations


def _actions(cases: Sequence[Case], roles: Mapping[str, str]) -> list[Action]:
    """Dead cases act together. Any other case, and each step of a wind case, is on its own."""
    found = []
    for role, letter in CASES.items():
        own = [n for n, case in enumerate(cases) if roles.get(case.name) == role != "factored"]
        for case in (cases[n] for n in own):
            if case.is_envelope or (
                role != "wind" and sum(it.name == case.name for it in cases) > 1
            ):
                raise InputError(
                    f"{case.name} has several steps, so it cannot be combined. Export combinations."
                )
        if role == "dead" and own:
            found.append(Action(letter, role, frozenset(own)))
        else:
            found += [
                Action(
                    letter if len(own) == 1 else f"{letter}({cases[n].label})", role, frozenset([n])
                )
                for n in own
            ]
    return found


def _with_combinations(
    found: Factored, stations: Stations, roles: Mapping[str, str], method: str
) -> Factored:
    actions = _actions(found.cases, roles)
    used = sorted(n for action in actions for n in action.loads)
    by_case = {n: stations.at(stations.case == n).in_order() for n in used}
    count = int(stations.member.max()) + 1
    sizes = np.array([np.bincount(it.member, minlength=count) for it in by_case.values()])
    is_uneven = (sizes != sizes[0]).any(axis=0)
    by_case = {n: it.at(~is_uneven[it.member]) for n, it in by_case.items()}
    first = by_case[used[0]]
    for other in by_case.values():
        is_uneven[first.member[abs(other.x - first.x) > 1e-3]] = True

    combinations = [
        (combination, sense)
        for combination in strength_combinations(actions, method)
        # One wind at a time, in each sense.
        for sense in {0: [1], 1: [1, -1]}.get(
            sum(it.case == "wind" for _, it in combination.terms), []
        )
    ]
    rows = len(combinations) * len(first.x)
    if rows > MOST_ROWS:
        raise InputError(
            f"Combined, it has {rows:,} rows, and the limit is {MOST_ROWS:,}. Split it."
        )
    parts, cases = [found.stations], list(found.cases)
    for combination, sense in combinations:
        forces = sum(
            factor * (sense if it.case == "wind" else 1) * by_case[n].forces
            for factor, it in combination.terms
            for n in it.loads
        )
        parts.append(first._replace(case=np.full(len(first.x), len(cases)), forces=forces))
        cases.append(Case(combination.name, "W(-)" * (sense < 0), "combination"))
    return Factored(
        Stations(*map(np.concatenate, zip(*parts, strict=True))), cases, np.flatnonzero(is_uneven)
    )


def typed_cases(typed: list[str]) -> dict[str, str]:
    """From texts like `SDL=dead`."""
    found: dict[str, str] = {}
    for name, sign, kind in (it.rpartition("=") for it in typed):
        if not sign:
            raise InputError(
                f'The load case {quoted(kind)} needs a name and a kind, like "SDL=dead".'
            )
        if found.setdefault(name.strip().lower(), kind) != kind:
            raise InputError(f"The load case {quoted(name)} has two kinds. Give it one.")
    return found
