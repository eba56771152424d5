"""The calculation itself: one row a step, with its symbol, formula, value, unit and clause."""

from collections import Counter

from lentur.notes import Note
from lentur.report.calculation.notation import Symbols
from lentur.report.calculation.outline import Outline, Part
from lentur.report.calculation.symbols import meaning
from lentur.report.workbook import cell_formats
from lentur.report.workbook.page import CLAUSE, DESCRIPTION, FORMULA, FORMULA_3, UNIT, VALUE, Page
from lentur.trace import Expr, Step, where
from lentur.units.kinds import TEXT

_HEADS = {
    FORMULA: Note("Formula"),
    VALUE: Note("Value"),
    UNIT: Note("Unit"),
    CLAUSE: Note("Clause"),
}
_SHORT_TITLE = 42  # a longer one takes the place of the word Formula
_RESULTS = ("ratio", "φM", "φV", "φP", "φR", "φT")


def parts(page: Page, outline: Outline) -> None:
    symbols = Symbols(page.style, outline.tables, is_live=True)
    listed = [block for block in outline.blocks if isinstance(block, Part)]
    own = (step for part in listed if not part.is_repeat for step in part.steps)
    uses = Counter((step.symbol, step.number) for step in own)
    for number, part in enumerate(listed, start=1):
        title = f"{number}. {page.style.say(part.title)}"
        is_short = len(title) <= _SHORT_TITLE
        page.heading(title, {at: it for at, it in _HEADS.items() if is_short or at != FORMULA})
        for step in part.steps:
            _row(page, step, symbols)
            is_shared = uses[step.symbol, step.number] > (0 if part.is_repeat else 1)
            page.book.name(page.sheet, step, part.tag if is_shared else "")


def _row(page: Page, step: Step, symbols: Symbols) -> None:
    formula, clause = symbols.formula(step), symbols.clause(step)
    if isinstance(step.guard, Expr):
        formula = where(step.guard, formula, Note("does not apply"))
    page.next_row(page.height_for(formula, FORMULA, FORMULA_3))
    page.write(DESCRIPTION, Note(meaning(step)), cell_formats.ROW | {"shrink": True})
    page.symbol(step)
    page.write(FORMULA, formula, cell_formats.WRAPPED, last=FORMULA_3)
    is_result = step.symbol.startswith(_RESULTS) or step.symbol.endswith("/Ω") or step.kind is TEXT
    page.book.place(
        page.sheet,
        page.row,
        VALUE,
        step,
        cell_formats.KEY_VALUE if is_result else cell_formats.VALUE,
    )
    page.write(UNIT, page.style.unit(step.kind).label, cell_formats.UNIT)
    page.write(CLAUSE, clause, cell_formats.QUIET)
