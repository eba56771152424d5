"""A result as one HTML file that needs nothing else, or as a notebook's output."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from lentur.errors import InputError
from lentur.model.shapes.profile import Sections
from lentur.notes import Note
from lentur.report.batch_table import member_grid, place_of
from lentur.report.calculation.calculation_steps import Working
from lentur.report.calculation.section_strength import outline_of
from lentur.report.html.environment import render
from lentur.report.html.overview import Overview, check_overview, overview
from lentur.report.html.typeset import TypesetNumbers, TypesetSymbols
from lentur.report.style import Style
from lentur.report.sweeps.table import TITLES
from lentur.report.text.batch_summary import TITLE, basis_of, headline, saving
from lentur.report.text.blocks import Block, Grid
from lentur.report.text.summary import summary
from lentur.report.title_block import TitleBlock, member_of
from lentur.workflows.batch.result import FAIL, Batch
from lentur.workflows.check.beam_check import CheckResult
from lentur.workflows.results.finding import Finding
from lentur.workflows.results.sweep import Sweep

MOST_MEMBERS = 10_000
SHOWN_MEMBERS = 200  # on a screen

_MEMBER_KEYS = ("id", "section", "status", "ratio", "governs", "combination", "lightest", "note")


class Calculation(NamedTuple):
    title: str
    member: str
    overview: Overview
    working: Working | None
    result: Any


class Members(NamedTuple):
    """A batch's verdict, and its worst members."""

    batch: Batch
    basis: str
    headline: str
    tone: str
    grid: Grid
    statuses: list[str]  # of the grid's members
    unread: list[tuple[str, str, str]]
    left_out: int
    notes: list[Note]


def calculation(result: Any, style: Style) -> Calculation:
    outline = outline_of(result)
    working = Working(outline, style, TypesetSymbols, TypesetNumbers)
    first = overview(result, outline, style)
    return Calculation(style.say(outline.title), member_of(result), first, working, result)


def members(batch: Batch, style: Style, most: int) -> Members:
    statuses, errors = batch._columns["status"].tolist(), batch.errors[:most]
    return Members(
        batch,
        style.say(basis_of(batch)),
        style.say(headline(batch)),
        "good" if batch.passes else "bad" if batch._count(FAIL) else "warning",
        member_grid(batch, style, most, _MEMBER_KEYS),
        statuses[:most],
        [(style.say(place_of(it)), it.id, it.message) for it in errors],
        len(statuses[most:]) + len(batch.errors) - len(errors),
        saving(batch),
    )


class Content(NamedTuple):
    """What a report or a notebook shows of a result. Any part may be missing."""

    name: str = ""
    members: Members | None = None
    picture: str = ""
    blocks: Sequence[Block] = ()
    working: Working | None = None
    calculations: Sequence[Calculation] = ()


def report(result: Any, style: Style, title: TitleBlock) -> bytes:
    content = _whole_batch(result, style) if isinstance(result, Batch) else _content(result, style)
    return render("report.html", style, title=title, **content._asdict()).encode("utf-8", "replace")


def in_notebook(result: Any) -> str:
    style = Style()
    if isinstance(result, Batch):
        content = Content(members=members(result, style, SHOWN_MEMBERS))
    else:
        try:
            content = _content(result, style)
        except InputError:  # it is an array, or too long to write out
            content = Content(blocks=summary(result, style))
            if isinstance(result, CheckResult):
                first = check_overview(result, style)
                content = Content(calculations=[Calculation("", "", first, None, result)])
    return render("notebook.html", style, **content._asdict())


def _whole_batch(batch: Batch, style: Style) -> Content:
    if (count := len(batch._columns["id"]) + len(batch.errors)) > MOST_MEMBERS:
        raise InputError(
            f"A report lists at most {MOST_MEMBERS:,} members, and there are {count:,}. "
            "Write .xlsx or .csv instead."
        )
    written = [calculation(it, style) for it in batch._calculations().values()]
    return Content(style.say(TITLE), members(batch, style, MOST_MEMBERS), calculations=written)


def _content(result: Any, style: Style) -> Content:
    if isinstance(result, Sections):
        return Content(style.say("Sections"), blocks=summary(result, style))
    if isinstance(result, Sweep):
        name, tables = style.say(TITLES[result.about.topic]), summary(result, style)[2:]
        return Content(name, picture=_picture(result, style), blocks=tables)  # it has the heading
    if isinstance(result, Finding):
        working = Working(outline_of(result), style, TypesetSymbols, TypesetNumbers)
        picture = _picture(result, style) if result._record.charts else ""
        name, values = style.say(result._record.title), summary(result, style)[1:]
        return Content(name, picture=picture, blocks=values, working=working)
    only = calculation(result, style)
    return Content(" – ".join(filter(None, [only.member, only.title])), calculations=[only])


def _picture(result: Sweep | Finding, style: Style) -> Markup:
    from lentur.report.pictures.any_result import picture_of

    svg = picture_of(result, style, "svg").decode("utf-8")
    return Markup(svg[svg.index("<svg") :])
