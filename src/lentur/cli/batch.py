"""`lentur batch`."""

import sys
import time
from pathlib import Path
from typing import Annotated

import typer

from lentur.cli import options as o
from lentur.cli.output import Output
from lentur.errors import InputError
from lentur.model.catalog import read_choices
from lentur.readers.batch import batch
from lentur.readers.frame_cases import typed_cases
from lentur.report.blocks import encodable
from lentur.report.files import write_atomically
from lentur.report.style import Style, read_style
from lentur.report.title_block import TitleBlock

_BATCH = "Batch"
_QUIET_SECONDS = 2.0


def batch_command(
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE",
            help="A schedule, or an ETABS or SAP2000 export, as .xlsx or .csv.",
            show_default=False,
        ),
    ],
    template: Annotated[
        bool, o.flag(_BATCH, "--template", "Write FILE as a new schedule to fill in.")
    ] = False,
    lb: Annotated[
        list[str] | None,
        o.option(
            _BATCH, "For an export: 2m for all, B1=2m for one, or a table. Repeats.", "LENGTH"
        ),
    ] = None,
    case: Annotated[
        list[str] | None,
        o.option(_BATCH, 'What an export\'s load case is, like "SDL=dead". Repeats.', "NAME=KIND"),
    ] = None,
    resize: Annotated[
        bool, o.flag(_BATCH, "--resize", "Add the lightest passing section for each member.")
    ] = False,
    sheet: Annotated[
        list[str] | None,
        o.option(_BATCH, "A member whose calculation goes in the workbook. Repeats.", "MEMBER"),
    ] = None,
    second_order: Annotated[
        bool, o.flag(_BATCH, "--second-order", "The moments include B1 already.")
    ] = False,
    steel: o.Steel = None,
    fy: o.Fy = None,
    code: o.Code = None,
    method: o.Method = None,
    catalog: o.Catalog = None,
    properties: o.Properties = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    json: o.Json = False,
    out: o.Out = None,
    project: o.Project = "",
    engineer: o.Engineer = "",
    date: o.Date = "",
) -> None:
    """Check every member of a schedule, or of an ETABS or SAP2000 export."""
    style = read_style(units, lang, decimal)
    if template:
        _write_template(file, "iwf" if catalog is None else catalog, style)
        return
    result = batch(
        file,
        Lb=lb,
        cases=typed_cases(case or []),
        resize=resize,
        sheets=sheet or None,
        steel=steel,
        fy=fy,
        second_order=second_order,
        decimal=decimal,
        progress=_Progress(style),
        **o.given(catalog=catalog, properties=properties, code=code, method=method),
    )
    output = Output(style, json, out, title=TitleBlock(project, engineer, date))
    output.deliver(result, passes=result.passes, is_read=not result.errors)


def _write_template(path: Path, catalog: str, style: Style) -> None:
    from lentur.report.workbook.template import template_workbook

    if path.suffix.lower() != ".xlsx":
        raise InputError(f"Cannot write {path}: a template is a workbook. End its name with .xlsx.")
    if path.exists():
        raise InputError(f"{path} is there already, and may hold your work. Choose a new name.")
    write_atomically(path, template_workbook(read_choices(catalog, "fillets")[0], style))
    typer.echo(encodable(style.say("Wrote {file}", file=path), sys.stdout.encoding or "ascii"))


class _Progress:
    """A line on the error stream now and then, which leaves JSON and logs clean."""

    def __init__(self, style: Style) -> None:
        self._style, self._last = style, time.monotonic()

    def __call__(self, done: int, count: int) -> None:
        if time.monotonic() - self._last >= _QUIET_SECONDS:
            self._last = time.monotonic()
            typer.echo(self._style.say("{done} of {count} done", done=done, count=count), err=True)
