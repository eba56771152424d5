"""The parts that only some calculations have: panels, bearings, weak axis and axial force."""

from collections.abc import Sequence

from lentur.analysis.extremes import moment_peaks
from lentur.checks.engine import Evaluation, Stiffened
from lentur.checks.outcome import Case, Tabulated
from lentur.clauses.shear import Web
from lentur.notes import Note
from lentur.report.calculation.outline import Outline
from lentur.report.words import CHECKS, WEB_AS_PLATE
from lentur.trace import Step, Value, index_of_largest, pick, step
from lentur.units.kinds import COUNT
from lentur.workflows.check.junction import junction_stresses
from lentur.workflows.check.web_buckling import plate_modes


def member_parts(outline: Outline, found: Evaluation) -> None:
    if found.stiffened:
        check_part(outline, found.stiffened.table)
        _panels(outline, found.stiffened)
    if combined := found.combined:
        outline.part(Note("Weak axis"), combined.weak_steps, "weak")
        outline.part(Note("Compression and tension"), combined.axial_steps, "axial")
    for table in found.tables:
        check_part(outline, table)
    required = found.stiffened.required_inertia if found.stiffened else None
    outline.part(Note("Stiffeners"), [required, *(rule.ratio for rule in found.proportions)], "st")


def junction_parts(outline: Outline, found: Evaluation) -> None:
    section, steel = found.web.section, found.web.steel
    combinations = found.combinations
    peaks = [
        own or moment_peaks(it.span)
        for own, it in zip(found.bending.peaks, combinations, strict=False)
    ]
    junctions, table = junction_stresses(section, steel.Fy, found.loading, combinations, peaks)
    outline.part(Note("The web–flange junction"), junctions, "junction")
    names = [it.name.value for it in combinations]
    outline.table(Note("Where the moment can peak"), map(outline.claim, peaks), names)
    rows = [outline.claim(_roots(case)) for case in table.cases]
    outline.table(Note("Stress at the web–flange junction, wherever it can peak"), rows)
    title = Note("Stress at the web–flange junction, for information")
    outline.part(title, _roots(table.worst), "junction")


def plate_part(outline: Outline, web: Web, panel: Value) -> None:
    outline.part(WEB_AS_PLATE, plate_modes(web, panel), "plate")


def _roots(case: Case) -> list[Value]:
    return [case.given, case.outcome.ratio, case.outcome.available, case.details]


def check_part(
    outline: Outline, table: Tabulated, check: Note | None = None, tag: str = ""
) -> None:
    """Add the table of a check's cases, and then its worst case in full."""
    name = table.worst.outcome.name
    rows = [
        outline.claim([_roots(case), rank])
        for case, rank in zip(table.cases, table.ranks, strict=True)
    ]
    outline.table(Note("Each case of {check}", check=check or CHECKS[name]), rows)
    title = Note("The worst case of {check}", check=check or CHECKS[name])
    outline.part(title, _roots(table.worst), tag or name, is_repeat=name == "buckling")


def _panels(outline: Outline, stiffened: Stiffened) -> None:
    rows = [_worst_of(own) for own in stiffened.by_panel]
    outline.table(Note("Each panel, under its worst case"), map(outline.claim, rows))
    outline.panels = rows


def _worst_of(cases: Sequence[Case]) -> list[Value]:
    """Its combination, start, end, shear, strength and ratio, and what became of its field."""
    row = step("i_w", index_of_largest([case.outcome.ratio for case in cases]), COUNT)
    cells = [
        (*it.given[:4], it.outcome.available, it.outcome.ratio, it.details.shear.field)
        for it in cases
    ]
    return [
        step(column[0].symbol, pick(row, column), column[0].kind)
        if isinstance(column[0], Step)
        else column[0]
        for column in zip(*cells, strict=True)
    ]
