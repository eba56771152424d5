"""Write a result to a file, in the format that its extension names."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from lentur.errors import InputError, quoted
from lentur.model.shapes.profile import MEASURES, Section, Sections
from lentur.report.as_json import as_json
from lentur.report.batch_table import batch_csv
from lentur.report.files import refuse_inputs, write_atomically
from lentur.report.listing import Column, Listing, as_csv
from lentur.report.style import Style, read_style
from lentur.report.sweeps.table import listing
from lentur.report.text.blocks import Block, Line, as_text
from lentur.report.text.summary import summary
from lentur.report.title_block import TitleBlock
from lentur.units.kinds import TEXT
from lentur.workflows.batch.result import Batch
from lentur.workflows.capacity import Capacity
from lentur.workflows.check.beam_check import CheckResult
from lentur.workflows.mcr import Mcr
from lentur.workflows.results.finding import Finding
from lentur.workflows.results.sweep import Sweep, sweep_behind


def export(
    result: object,
    path: str | os.PathLike[str],
    *,
    units: str = "si",
    lang: str = "en",
    decimal: str | None = None,
    project: str = "",
    engineer: str = "",
    date: str = "",
) -> Path:
    """Write a result as a live workbook (.xlsx), a printable report (.html), text (.txt) or JSON.

    A batch, a catalogue, a ranking or a study is written as a table (.xlsx, .csv). A check, an
    Mcr, a ranking or a study is also drawn (.png, .svg). The last three arguments fill a
    calculation's title block.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"{quoted(path)} is not a file name. Give one like beam.xlsx.")
    block = TitleBlock(str(project), str(engineer), str(date))
    save(sweep_behind(result) or result, [Path(path)], read_style(units, lang, decimal), block)
    return Path(path)


def save(result: object, paths: list[Path], style: Style, title: TitleBlock) -> None:
    """Every file is made before any is written, so a wrong name costs nothing."""
    formats = _formats(result)
    for path in paths:
        if path.suffix.lower() not in formats:
            raise InputError(f"Cannot write {path}: end its name with one of {', '.join(formats)}.")
    refuse_inputs(paths, result._inputs if isinstance(result, Batch) else ())
    contents = [formats[path.suffix.lower()](result, style, title) for path in paths]
    for path, content in zip(paths, contents, strict=True):
        write_atomically(path, content)


def content_of(result: object, suffix: str, style: Style, title: TitleBlock) -> bytes:
    """What `save` would write to a file with that extension."""
    return _formats(result)[suffix](result, style, title)


def with_steps(result: object, style: Style) -> list[Block]:
    from lentur.report.calculation.calculation_steps import working_as_text
    from lentur.report.calculation.section_strength import outline_of

    if isinstance(result, Sections | Sweep | Batch):
        return summary(result, style)
    return [*working_as_text(outline_of(result), style), Line(), *summary(result, style)]


def _formats(result: object) -> dict[str, Callable[[Any, Style, TitleBlock], bytes]]:
    common = {".html": _report, ".txt": _text, ".json": _json}
    pictures = {f".{name}": partial(_picture, name) for name in ("png", "svg")}
    if isinstance(result, Sections):
        return {".xlsx": _catalog_workbook, ".csv": _catalog_csv, **common}
    if isinstance(result, Sweep):
        return {".xlsx": _sweep_workbook, ".csv": _sweep_csv, **pictures, **common}
    if isinstance(result, Batch):
        return {".xlsx": _batch_workbook, ".csv": _batch_csv, **common}
    if isinstance(result, CheckResult):
        return {".xlsx": _workbook, **pictures, **common, ".toml": _beam_file}
    if isinstance(result, Mcr):
        return {".xlsx": _workbook, **pictures, **common}
    if isinstance(result, Finding):
        return {**common, **(pictures if result._record.charts else {})}
    if isinstance(result, Capacity | Section):
        return {".xlsx": _workbook, **common}
    raise InputError(f"{quoted(result)} is not a result. Export what a lentur function returned.")


def _text(result: object, style: Style, _title: TitleBlock) -> bytes:
    return as_text(with_steps(result, style)).encode("utf-8")


def _report(result: object, style: Style, title: TitleBlock) -> bytes:
    from lentur.report.html.document import report

    return report(result, style, title)


def in_notebook(result: object) -> str:
    from lentur.report.html import document

    return document.in_notebook(result)


def _beam_file(result: CheckResult, style: Style, _title: TitleBlock) -> bytes:
    from lentur.report.beam_toml import beam_toml

    return beam_toml(result, style).encode("utf-8", "replace")


def _json(result: object, _style: Style, _title: TitleBlock) -> bytes:
    return as_json(result).encode("utf-8")


def _workbook(result: Any, style: Style, title: TitleBlock) -> bytes:
    from lentur.report.workbook.calculation import calculation_workbook

    return calculation_workbook(result, style, title)


def _catalog(sections: Sections, style: Style) -> Listing:
    names = [name for name in MEASURES if not name.endswith("_bottom")]
    columns = [
        Column(style.say("Profile"), TEXT),
        *(Column(name, MEASURES[name]) for name in names),
    ]
    return Listing(
        columns, [[it.name, *(vars(it)[name] for name in names)] for it in sections._in_order]
    )


def _catalog_csv(sections: Sections, style: Style, _title: TitleBlock) -> bytes:
    return as_csv(_catalog(sections, style), style)


def _catalog_workbook(sections: Sections, style: Style, _title: TitleBlock) -> bytes:
    from lentur.report.workbook.listing import listing_workbook

    return listing_workbook(_catalog(sections, style), style)


def _sweep_csv(sweep: Sweep, style: Style, _title: TitleBlock) -> bytes:
    return as_csv(listing(sweep, style), style)


def _sweep_workbook(sweep: Sweep, style: Style, _title: TitleBlock) -> bytes:
    from lentur.report.workbook.sweep import sweep_workbook

    return sweep_workbook(sweep, style)


def _batch_csv(batch: Batch, style: Style, _title: TitleBlock) -> bytes:
    return batch_csv(batch, style)


def _batch_workbook(batch: Batch, style: Style, title: TitleBlock) -> bytes:
    from lentur.report.workbook.batch import batch_workbook

    return batch_workbook(batch, style, title)


def _picture(image_format: str, result: Any, style: Style, _title: TitleBlock) -> bytes:
    from lentur.report.pictures.any_result import picture_of

    return picture_of(result, style, image_format)
