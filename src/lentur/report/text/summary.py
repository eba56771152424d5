"""A result on one screen."""

from collections.abc import Sequence

from lentur.model.shapes.profile import MEASURES, Section, Sections
from lentur.report.calculation.symbols import MEANINGS
from lentur.report.findings import finding_summary
from lentur.report.style import Style
from lentur.report.sweeps.text import sweep_summary
from lentur.report.text.batch_summary import batch_summary
from lentur.report.text.blocks import Block, Grid, Line
from lentur.report.text.check_summary import check_summary
from lentur.report.text.member_summary import column_line
from lentur.report.text.summary_lines import (
    by_energy,
    flexure_lines,
    heading_line,
    moment_grid,
    remarks,
    warning_lines,
)
from lentur.report.words import CHECKS, LOADS
from lentur.units.kinds import FORCE, MOMENT, RATIO, SPAN
from lentur.units.quantities import plain
from lentur.workflows.batch.result import Batch
from lentur.workflows.capacity import Capacity
from lentur.workflows.check.beam_check import CheckResult
from lentur.workflows.mcr import Mcr
from lentur.workflows.remarks import table_warnings
from lentur.workflows.results.finding import Finding
from lentur.workflows.results.sweep import Sweep
from lentur.workflows.wording import CONVENTIONS, DIRECTIONS, SUPPORTS, height_of

CATALOG_COLUMNS = ("mass", "A", "Ix", "Iy", "Sx", "Zx")

_PROPERTY_SYMBOLS = {"mass": "m", "bf_bottom": "b_bot", "tf_bottom": "t_bot"}


def summary(result: object, style: Style) -> list[Block]:
    if isinstance(result, CheckResult):
        return check_summary(result, style)
    if isinstance(result, Finding):
        return finding_summary(result, style)
    if isinstance(result, Sweep):
        return sweep_summary(result, style)
    if isinstance(result, Batch):
        return [*batch_summary(result, style), *remarks(result, style)]
    if isinstance(result, Section):
        return _section(result, style)
    if isinstance(result, Sections):
        grid = Grid(catalog_rows(result, CATALOG_COLUMNS, style))
        return [grid, *warning_lines(table_warnings(result), style)]
    if isinstance(result, Capacity) and isinstance(plain(result.flexure).Lb, float):
        return _capacity(result, style)
    if isinstance(result, Mcr) and isinstance(plain(result).span, float):
        return _mcr(result, style)
    return [Line(repr(result))]


def catalog_rows(sections: Sections, columns: Sequence[str], style: Style) -> list[list[str]]:
    header = [style.say("Profile"), *(_property_symbol(name) for name in columns)]
    units = ["", *(style.unit(MEASURES[name]).label for name in columns)]
    rows = [
        [it.name, *(style.number(vars(it)[name], MEASURES[name]) for name in columns)]
        for it in sections._in_order
    ]
    return [header, units, *rows]


def _property_symbol(name: str) -> str:
    return _PROPERTY_SYMBOLS.get(name, name).replace("_", "")


def _section(section: Section, style: Style) -> list[Block]:
    rows = []
    for name, kind in MEASURES.items():
        if section._size.bottom or not name.endswith("_bottom"):
            symbol = _PROPERTY_SYMBOLS.get(name) or f"{name[0]}_{name[1:]}".rstrip("_")
            number = style.number(vars(section)[name], kind)
            rows.append(
                [
                    style.say(MEANINGS[symbol]),
                    _property_symbol(name),
                    number,
                    style.unit(kind).label,
                ]
            )
    title = f"{section.name}, {style.say(CONVENTIONS[section.properties])}"
    return [
        Line(title, "heading"),
        Grid(rows, labels=2, has_header=False),
        *warning_lines(section.warnings, style),
    ]


def _capacity(result: Capacity, style: Style) -> list[Block]:
    assert isinstance(result.section, Section)
    say, flexure, column = style.say, plain(result.flexure), result.compression
    strengths = [
        (CHECKS["flexure"], result.flexure.clause, result.flexure, "Mn", MOMENT),
        (CHECKS["shear"], "G2" if result._job.spacing else "G2.1", result.shear, "Vn", FORCE),
        (CHECKS["weak_flexure"], "F6", result.weak_flexure, "Mn", MOMENT),
        (CHECKS["weak_shear"], "G6", result.weak_shear, "Vn", FORCE),
        (DIRECTIONS["compression"], column.clause, column, "Pn", FORCE),
        (DIRECTIONS["tension"], "D2", result.tension, "Pn", FORCE),
    ]
    rows = [["", say("Nominal"), say("Available")]]
    for name, clause, found, nominal, kind in strengths:
        amounts = (style.amount(vars(found)[it], kind) for it in (nominal, "available"))
        rows.append([f"{say(name)} ({clause})", *amounts])
    return [
        heading_line(result.section.name, result.steel, result.code, result.method, style),
        Line(),
        Grid(rows),
        Line(),
        *flexure_lines(result.classification, result.flexure, style),
        Line(f"Mp {style.amount(flexure.Mp, MOMENT)}"),
        column_line(column, style),
        *remarks(result, style),
    ]


def _mcr(result: Mcr, style: Style) -> list[Block]:
    raw = plain(result)
    span = f"{style.say(SUPPORTS[result.support])} {style.amount(raw.span, SPAN)}"
    load = style.say("{load} ({height})", load=LOADS[result.load], height=height_of(result._height))
    stable = [style.say("This load cannot buckle the beam.")] if result._exact is None else []
    return [
        heading_line(result.section.name, result.steel, result.edition, result.method, style, span),
        Line(f"{load}, Cb {style.number(result.Cb, RATIO)}"),
        Line(),
        moment_grid((raw.available, raw.code, raw.energy, result._exact, result._exact_top), style),
        Line(" ".join([*stable, *by_energy(result, style)])),
        *remarks(result, style),
    ]
