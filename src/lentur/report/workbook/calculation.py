"""The calculation workbook: every step a live formula that also stores its value."""

from typing import Any

from lentur.notes import Note
from lentur.report.calculation.outline import Outline, StepTable
from lentur.report.renderers import outline_of
from lentur.report.style import Style
from lentur.report.title_block import TitleBlock
from lentur.report.workbook import front, lookups, steps
from lentur.report.workbook.book import Book
from lentur.report.workbook.charts import Charts
from lentur.report.workbook.diagrams import BeamCharts
from lentur.report.workbook.page import Page
from lentur.report.workbook.tables import TableSheet
from lentur.report.workbook.validity import validity


def calculation_workbook(result: Any, style: Style, title: TitleBlock) -> bytes:
    outline = outline_of(result)
    book = Book(style, outline.title)
    add_calculation(book, Note("Calculation"), result, outline, title)
    lookups.add_lookups(book, [outline])
    return book.close()


def add_calculation(
    book: Book, name: str, result: Any, outline: Outline, title: TitleBlock
) -> None:
    page = Page(book, name)

    tables = [block for block in outline.blocks if isinstance(block, StepTable)]
    if tables:
        analysis = TableSheet(book, Note("Analysis"), marks_fixed=outline.has_fixed_statics)
        for table in (it for it in tables if not it.is_exact):
            analysis.add_explained(table, outline)
        analysis.finish()
    charts, diagrams = Charts(book, outline), None
    if outline.buckled:
        buckling = TableSheet(book, Note("Buckling"), marks_fixed=True)
        for table in (it for it in tables if it.is_exact):
            buckling.add_explained(table, outline)
        diagrams = BeamCharts(charts, buckling)
    valid = validity(book, outline)

    front.title_block(page, outline, title, outline.member)
    front.verdict(page, outline, valid)
    front.warnings(page, outline, result.warnings)
    front.segments(page, outline, valid)
    front.panels(page, outline, valid)
    front.inputs(page, outline)
    front.highlights(page, outline)
    charts.place(page)
    if diagrams:
        diagrams.place(page)
    steps.parts(page, outline)
    front.notes(page, Note("Assumptions"), getattr(result, "assumptions", ()))
    front.notes(page, Note("Not checked"), getattr(result, "not_checked", ()))
    page.finish()
