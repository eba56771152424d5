"""Read whichever kind of table a file holds, and check its members. This is `lentur.batch`."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from lentur.checks.axial import SECOND_ORDER
from lentur.checks.criteria import Criteria
from lentur.clauses.editions import DEFAULT_CODE, read_basis
from lentur.errors import InputError, quoted, reading, yes_or_no
from lentur.model.loads import each
from lentur.model.shapes.catalog import file_behind, profiles_of, read_choices
from lentur.model.steel import read_steel
from lentur.notes import Note
from lentur.readers.batch_settings import Settings
from lentur.readers.frames.export import read_frame
from lentur.readers.frames.member_lengths import MemberLengths, is_table
from lentur.readers.frames.tables import FrameTables, title_of
from lentur.readers.schedules.schedule import ACTIONS, VOCABULARY, read_schedule
from lentur.readers.tables.sheets import name_of, sheets_of
from lentur.readers.tables.table import Opened
from lentur.units.reading import Reader
from lentur.workflows.batch.batch_check import check_building
from lentur.workflows.batch.building import TEMPLATE_LISTS, Building, Request, RowError
from lentur.workflows.batch.result import Batch
from lentur.workflows.check_options import refuse_classic

WRITE_TEMPLATE = Note("`lentur batch --template FILE` writes a schedule")


def batch(
    source: Any,
    *,
    Lb: Any = None,
    Lb_top: Any = None,
    Lb_bottom: Any = None,
    cases: Mapping[str, str] | None = None,
    resize: bool = False,
    sheets: Any = None,
    steel: str | None = None,
    fy: Any = None,
    second_order: bool = False,
    catalog: str = "iwf",
    properties: str = "fillets",
    code: str = DEFAULT_CODE,
    method: str = "lrfd",
    decimal: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Batch:
    """Check a schedule, or an ETABS or SAP2000 export, from .xlsx, .csv or a DataFrame.

    `source` may be a file's name, or the open file.
    `Lb` and `cases` are for an export: the unbraced lengths, and what each load case is.
    `Lb_top` and `Lb_bottom` replace `Lb` for one flange of the beams. `sheets`
    names the members whose calculations a workbook should hold. `steel` or `fy` serves members that
    have none. `progress` is called with how many of a stage's items are done, and their number.
    """
    basis, reader = read_basis(code, method), Reader(decimal)
    catalog, properties = read_choices(catalog, properties)
    refuse_classic(properties)
    grade = None if steel is None and fy is None else read_steel(steel, fy, reader)
    if cases is not None and not isinstance(cases, Mapping):
        raise InputError(f"cases: {quoted(cases)} is not a dictionary, like {{'Dead': 'dead'}}.")
    second_order, resize = yes_or_no(second_order, "second_order"), yes_or_no(resize, "resize")
    settings = Settings(basis, catalog, properties, grade, decimal, resize)
    lengths = MemberLengths(Lb, Lb_top, Lb_bottom, decimal)
    with reading(name_of(source)):
        building = _read(source, settings, cases or {}, lengths)
    request = Request(
        Criteria(basis, {SECOND_ORDER.name: True} if second_order else {}),
        profiles_of(catalog, properties=properties) if resize else None,
        None if sheets is None else [str(name) for name in each(sheets)],
        progress or (lambda _done, _count: None),
    )
    files = [source, *filter(is_table, each(Lb)), file_behind(catalog)]
    inputs = tuple(Path(file).absolute() for file in files if isinstance(file, str | os.PathLike))
    return check_building(building, request, inputs)


def _read(
    source: Any, settings: Settings, roles: Mapping[str, str], lengths: MemberLengths
) -> Building:
    building, frame, left_out, rows = Building(), FrameTables(), [], 0
    untaken = [sheet for sheet in map(Opened, sheets_of(source)) if not frame.take(sheet)]
    for opened in (sheet for sheet in untaken if not (frame.forces and title_of(sheet))):
        name = opened.sheet.name
        table = opened.table(VOCABULARY, ACTIONS, ["section", "span", "Lb"])
        if table is None:
            left_out += [name] * (name != TEMPLATE_LISTS and any(map(any, opened.top)))
        elif "section" in table:
            rows += len(table)
            read_schedule(table, settings, building)
        elif len(table):
            cause = "This sheet has loads or forces, but no column called section. Add one."
            building.errors.append(RowError(int(table.row_numbers[0]), cause, "", name))
    if frame.forces:
        read_frame(frame, settings, roles, lengths, building)
    elif not rows:
        raise InputError(
            Note(
                "It has no members that can be read. A schedule needs the columns id, section, "
                "steel, and either span (m), dead (kN/m), live (kN/m) or Lb (m), Cb, Mu (kNm), Vu "
                "(kN). An export needs its element forces. {fix}.",
                fix=WRITE_TEMPLATE,
            )
        )
    elif roles or lengths.is_given:
        raise InputError(
            "--lb and --case are for ETABS and SAP2000 exports. A schedule has columns."
        )
    if names := ", ".join(filter(None, left_out)):
        building.warnings.append(
            Note("These sheets hold no schedule, and are left out: {names}.", names=names)
        )
    return building
