"""A result as one HTML file that needs nothing else, or as a notebook's output."""

from contextlib import suppress
from typing import Any, NamedTuple

from markupsafe import Markup

from lentur.design.batch_result import FAIL, Batch
from lentur.design.capacity import Capacity
from lentur.design.check import CheckResult
from lentur.design.mcr import Mcr
from lentur.design.sweep import Sweep
from lentur.errors import InputError
from lentur.model.section import Section
from lentur.notes import Note
from lentur.report.batch_summary import TITLE, basis_of, headline, saving
from lentur.report.batch_table import member_grid, place_of
from lentur.report.blocks import Block, Grid
from lentur.report.calculations import outline_of
from lentur.report.html.environment import render
from lentur.report.html.overview import Overview, check_overview, overview
from lentur.report.html.typeset import TypesetNumbers, TypesetSymbols
from lentur.report.style import Style
from lentur.report.summary import summary
from lentur.report.sweeps.table import TITLES
from lentur.report.title_block import TitleBlock, member_of
from lentur.report.working import Working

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


def report(result: Any, style: Style, title: TitleBlock) -> bytes:
    content: dict[str, Any] = {"calculations": [], "members": None, "blocks": [], "picture": ""}
    if isinstance(result, Batch):
        if (count := len(result._columns["id"]) + len(result.errors)) > MOST_MEMBERS:
            raise InputError(
                f"A report lists at most {MOST_MEMBERS:,} members, and there are {count:,}. "
                "Write .xlsx or .csv instead."
            )
        content["members"], name = members(result, style, MOST_MEMBERS), style.say(TITLE)
        content["calculations"] = [calculation(it, style) for it in result._calculations().values()]
    elif isinstance(result, CheckResult | Capacity | Mcr | Section):
        content["calculations"] = [only := calculation(result, style)]
        name = " – ".join(filter(None, [only.member, only.title]))
    else:
        content["blocks"], name = summary(result, style), style.say("Sections")
    if isinstance(result, Sweep):
        content["picture"], name = _picture(result, style), style.say(TITLES[result.about.topic])
        del content["blocks"][:2]  # the picture has the heading and the conditions
    page = render("report.html", style, name=name, title=title, **content)
    return page.encode("utf-8", "replace")


def _picture(sweep: Sweep, style: Style) -> Markup:
    from lentur.report.sweeps.picture import picture

    svg = picture(sweep, style, "svg").decode("utf-8")
    return Markup(svg[svg.index("<svg") :])


def in_notebook(result: Any) -> str:
    style = Style()
    shown: Calculation | None = None
    blocks: list[Block] = []
    if isinstance(result, Batch):
        listed = members(result, style, SHOWN_MEMBERS)
        return render("notebook.html", style, members=listed, calculation=None, blocks=[])
    with suppress(InputError):  # it is an array, or too long to write out
        shown = calculation(result, style)
    if shown is None and isinstance(result, CheckResult):
        shown = Calculation("", "", check_overview(result, style), None, result)
    elif shown is None:
        blocks = summary(result, style)
    return render("notebook.html", style, members=None, calculation=shown, blocks=blocks)
