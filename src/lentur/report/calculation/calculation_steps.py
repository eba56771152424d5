"""The whole calculation, worked: each step's symbol, formula, numbers, result and clause."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from lentur.report.calculation.notation import Numbers, Symbols
from lentur.report.calculation.outline import Outline, Part, StepTable, column_of
from lentur.report.calculation.symbols import meaning
from lentur.report.style import BLANK, Style
from lentur.report.text.blocks import Block, Grid, Line
from lentur.trace import Step, value_of
from lentur.units.kinds import TEXT

_ONE_LINE = 74
_LONG_TABLE = 14  # rows


class WorkedStep(NamedTuple):
    """One step as text. Its formula and numbers are blank if they only repeat the result."""

    meaning: str
    symbol: str
    formula: str
    numbers: str
    result: str
    reason: str
    clause: str


class WorkedPart(NamedTuple):
    title: str
    steps: list[WorkedStep]


class WorkedTable(NamedTuple):
    """One table of steps as text. The grid's first two rows are its symbols and its units."""

    title: str
    grid: Grid
    legend: list[str]

    @property
    def is_long(self) -> bool:
        return len(self.grid.rows) > _LONG_TABLE


class Working:
    """The calculation as text. All of it but titles and meanings is in the notation's form."""

    def __init__(
        self,
        outline: Outline,
        style: Style,
        symbols: type[Symbols] = Symbols,
        numbers: type[Numbers] = Numbers,
    ) -> None:
        self._outline, self._style = outline, style
        self._symbols = symbols(style, outline.tables, is_live=False)
        self._choices = symbols(style, outline.tables, is_live=True)
        self._numbers = numbers(style, outline.tables, is_live=False)

    def inputs(self) -> list[list[str]]:
        """Return the meaning, symbol and value of each input."""
        rows = []
        for given in self._outline.givens:
            step, phrases = given.step, filter(None, (given.description, given.remark))
            symbol = "" if given.is_fixed or step.kind is TEXT else self._symbols.symbol(step)
            rows.append([", ".join(map(self._style.say, phrases)), symbol, self._result(step)])
        return rows

    def blocks(self) -> Iterator[WorkedPart | WorkedTable]:
        for block in self._outline.blocks:
            if isinstance(block, Part):
                steps = [step for step in block.steps if step.applies and not step.is_shorthand]
                if steps:
                    yield WorkedPart(self._style.say(block.title), [*map(self._step, steps)])
            elif not block.is_for_edits and any(step.applies for step in chain(*block.rows)):
                title = table_title(block, self._style)
                yield WorkedTable(title, self._grid(block), legend(block, self._choices))

    def _number(self, step: Step) -> str:
        if step.kind is TEXT:
            is_combination = step.symbol == "LC"
            words = self._style.combination(step.value) if is_combination else step.value
            return self._numbers.words(words).text
        return self._numbers.reference(step).text

    def _result(self, step: Step) -> str:
        return f"{self._number(step)} {self._style.unit(step.kind).label}".rstrip()

    def _step(self, step: Step) -> WorkedStep:
        symbol, result = self._symbols.symbol(step), self._result(step)
        source = _source_step(step)
        formula, reason = self._symbols.settled(source)
        is_worked = formula and step.kind is not TEXT and not value_of(source.caption)
        numbers = self._numbers.write(source.formula, step.kind) if is_worked else ""
        return WorkedStep(
            self._style.say(meaning(step)),
            symbol,
            "" if formula in (symbol, result) else formula,
            "" if numbers.strip("()") == self._number(step) or numbers == formula else numbers,
            result,
            reason,
            self._style.text(value_of(self._symbols.clause(step))),
        )

    def _grid(self, table: StepTable) -> Grid:
        columns, corner = table.columns, [""] * (2 if table.labels else 1)
        rows = [
            [*corner, *map(self._symbols.symbol, columns)],
            [*corner, *(self._style.unit(step.kind).label for step in columns)],
        ]
        for index, row in enumerate(table.rows):
            cells = {column_of(step): self._number(step) for step in row if step.applies}
            names = map(self._style.combination, table.labels[index : index + 1])
            label = [self._numbers.words(name).text for name in names]
            values = (cells.get(column_of(column), BLANK) for column in columns)
            rows.append([str(index + 1), *label, *values])
        return Grid(rows, labels=len(corner))


def _source_step(step: Step) -> Step:
    """Return the step to show. A load captioned with its combination takes that row's step."""
    if isinstance(step.caption, Step) and getattr(step.formula, "op", "") == "pick":
        row, *column = step.formula.args
        picked: Step = column[row.value - 1]
        return picked
    return step


def table_title(table: StepTable, style: Style) -> str:
    if table.is_for_edits:
        return style.say(table.title)
    return style.say("Table {number}. {title}", number=table.number, title=table.title)


def legend(table: StepTable, symbols: Symbols) -> list[str]:
    """Return each column's meaning, with its formula if that is the same in every row."""
    lines = []
    for column in table.columns:
        cells = [step for row in table.rows for step in row if column_of(step) == column_of(column)]
        formulas = (symbols.write(step.formula, step.kind) for step in cells if step.is_computed)
        symbol, first = symbols.symbol(column), next(formulas, None)
        line = f"{symbol}: {symbols.words(symbols.style.say(meaning(column))).text}"
        is_shared = first not in (None, symbol) and all(other == first for other in formulas)
        lines.append(f"{line} = {first}" if is_shared else line)
    return lines


def working_as_text(outline: Outline, style: Style) -> list[Block]:
    working = Working(outline, style)
    blocks: list[Block] = [
        Line(style.say("Inputs"), "heading"),
        Grid(working.inputs(), 3, has_header=False),
    ]
    for part in working.blocks():
        blocks += [Line(), Line(part.title, "heading")]
        if isinstance(part, WorkedPart):
            blocks += [line for step in part.steps for line in _lines(step)]
        else:
            blocks += [part.grid, *(Line(text, "quiet", 2) for text in part.legend)]
    return blocks


def _lines(step: WorkedStep) -> list[Line]:
    terms = list(filter(None, (step.formula, step.numbers, step.result)))
    terms[-1] += f",  {step.reason}" if step.reason else ""
    lines = [" = ".join([step.symbol, *terms])]
    if len(lines[0]) > _ONE_LINE:
        lines = [f"{step.symbol} = {terms[0]}", *(f"= {term}" for term in terms[1:])]
    return [
        Line(step.meaning + (f"  [{step.clause}]" if step.clause else ""), "quiet", 2),
        Line(lines[0], "", 4),
        *(Line(line, "", 5 + len(step.symbol)) for line in lines[1:]),
    ]
