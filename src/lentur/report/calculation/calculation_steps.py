"""The whole calculation, worked: each step's symbol, formula, numbers, result and clause."""

from collections.abc import Iterator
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
    """Its formula and numbers are blank where they would only repeat the result."""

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
    """The grid's first two rows are its symbols and its units."""

    title: str
    grid: Grid
    legend: list[str]

    @property
    def is_long(self) -> bool:
        return len(self.grid.rows) > _LONG_TABLE


class Working:
    """Every text that it gives, other than a title or a meaning, is in the notation's form."""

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
        """Each one's meaning, symbol and value."""
        return [
            [
                ", ".join(map(self._style.say, filter(None, (it.description, it.remark)))),
                "" if it.is_fixed or it.step.kind is TEXT else self._symbols.symbol(it.step),
                self._result(it.step),
            ]
            for it in self._outline.givens
        ]

    def blocks(self) -> Iterator[WorkedPart | WorkedTable]:
        for block in self._outline.blocks:
            if isinstance(block, Part):
                if steps := [it for it in block.steps if it.applies and not it.is_shorthand]:
                    yield WorkedPart(self._style.say(block.title), [*map(self._step, steps)])
            elif not block.is_for_edits and any(it.applies for row in block.rows for it in row):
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
        source = _behind(step)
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
            label = [self._numbers.words(it).text for it in names]
            values = (cells.get(column_of(it), BLANK) for it in columns)
            rows.append([str(index + 1), *label, *values])
        return Grid(rows, labels=len(corner))


def _behind(step: Step) -> Step:
    """A load that a sheet captions with its combination is worked here as in that one's row."""
    if isinstance(step.caption, Step) and getattr(step.formula, "op", "") == "pick":
        row, *column = step.formula.args
        found: Step = column[row.value - 1]
        return found
    return step


def table_title(table: StepTable, style: Style) -> str:
    if table.is_for_edits:
        return style.say(table.title)
    return style.say("Table {number}. {title}", number=table.number, title=table.title)


def legend(table: StepTable, symbols: Symbols) -> list[str]:
    """Each column's meaning, and its formula if that is the same in every row."""
    lines = []
    for column in table.columns:
        cells = [step for row in table.rows for step in row if column_of(step) == column_of(column)]
        formulas = {symbols.write(step.formula, step.kind) for step in cells if step.is_computed}
        said = symbols.words(symbols.style.say(meaning(column))).text
        line = f"{symbols.symbol(column)}: {said}"
        is_shared = len(formulas) == 1 and formulas != {symbols.symbol(column)}
        lines.append(f"{line} = {formulas.pop()}" if is_shared else line)
    return lines


def working_as_text(outline: Outline, style: Style) -> list[Block]:
    working = Working(outline, style)
    blocks: list[Block] = [
        Line(style.say("Inputs"), "heading"),
        Grid(working.inputs(), 3, has_header=False),
    ]
    for it in working.blocks():
        blocks += [Line(), Line(it.title, "heading")]
        if isinstance(it, WorkedPart):
            blocks += [line for step in it.steps for line in _lines(step)]
        else:
            blocks += [it.grid, *(Line(text, "quiet", 2) for text in it.legend)]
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
        *(Line(it, "", 5 + len(step.symbol)) for it in lines[1:]),
    ]
