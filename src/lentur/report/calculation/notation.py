"""Formulas for people to read: in symbols, and with the numbers put in."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import ClassVar

from lentur.report.calculation.formulas import ATOM, LOGIC, PRODUCT, SUM, Notation, Piece
from lentur.report.style import BLANK, Style
from lentur.trace import Expr, Label, Step, Value, value_of
from lentur.trace.choices import negation
from lentur.units.kinds import TEXT, Kind

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def split_symbol(step: Step, style: Style) -> tuple[str, str, str]:
    """Return a symbol's letter, subscript and tail: `M_n/Ω` is M, n and /Ω."""
    letter, _, rest = step.symbol.partition("_")
    subscript, slash, tail = rest.partition("/")
    if step.number:
        subscript += f"{',' if subscript else ''}{step.number}"
    return style.say(letter) if len(letter) > 2 else letter, subscript, slash + tail


def plain_symbol(step: Step, style: Style) -> str:
    letter, subscript, tail = split_symbol(step, style)
    return f"{letter}{'_' if len(letter) > 2 and subscript else ''}{subscript}{tail}"


class Symbols(Notation):
    """The notation in symbols. `tables` gives the table number of each tabulated step.

    On paper a choice is settled and only its outcome is shown. A live sheet shows the choice.
    """

    operators: ClassVar[dict[str, str]] = {
        **{op: f" {op} " for op in ("+", "-", "<", ">", "=")},
        "*": "·",
        "/": "/",
        "<=": " ≤ ",
        ">=": " ≥ ",
        "<>": " ≠ ",
    }

    def __init__(self, style: Style, tables: Mapping[Step, int], *, is_live: bool) -> None:
        self.style, self.tables, self.is_live = style, tables, is_live

    def size(self, kind: Kind) -> float:
        return 1.0

    def piece(self, node: Value, wanted: float | None = None) -> Piece:
        if not self.is_live and isinstance(node, Expr):
            if isinstance(node, Step) and node.is_shorthand:
                return self.piece(node.formula, wanted)
            if node.op == "if":
                return self.piece(node.args[1 if node.args[0].value else 2], wanted)
        return super().piece(node, wanted)

    def reference(self, step: Step) -> Piece:
        return Piece(self.symbol(step), PRODUCT if "/" in step.symbol else ATOM)

    def symbol(self, step: Step) -> str:
        return plain_symbol(step, self.style)

    def literal(self, value: float) -> Piece:
        if value in (math.pi, math.pi**2):
            return Piece("π" if value == math.pi else "π²")
        if math.isnan(value):
            return Piece(BLANK)
        if value >= 1e4 and math.log10(value).is_integer():
            return Piece("10" + f"{math.log10(value):.0f}".translate(_SUPERSCRIPTS))
        return self._number(f"{value:.0f}" if 1e6 <= abs(value) < 1e12 else f"{value:.6g}")

    def _number(self, text: str) -> Piece:
        shown = text.replace(".", self.style.decimal_mark).replace("-", self.minus)
        return Piece(shown, SUM if text[0] == "-" else ATOM)

    def words(self, value: str | Label) -> Piece:
        return Piece(self.style.text(value))

    def power(self, base: Piece, exponent: float) -> str:
        if float(exponent).is_integer():
            return self.inside(base, ATOM) + f"{exponent:g}".translate(_SUPERSCRIPTS)
        return super().power(base, exponent)

    def call(self, function: str, arguments: Sequence[Piece]) -> Piece:
        if function in ("and", "or"):
            word = self.style.say("and") if function == "and" else self.style.say("or")
            return Piece(f" {word} ".join(self.inside(arg, LOGIC + 1) for arg in arguments), LOGIC)
        texts = self.listed(arguments)
        if function == "abs":
            return Piece(f"|{texts}|")
        return Piece(f"{'√' if function == 'sqrt' else function}({texts})")

    def listed(self, arguments: Sequence[Piece]) -> str:
        separator = "; " if self.style.decimal_mark == "," else ", "
        return separator.join(argument.text for argument in arguments)

    def special(self, node: Expr) -> Piece:
        say, last = self.style.say, node.args[-1]
        column = self.symbol(last)
        if node.op == "kth":
            first = self.symbol(node.args[1])
            values = column if first == column else f"{first} … {column}"
            return Piece(say("no. {k} of {values} in rising order", k=node.args[0], values=values))
        where = {"column": column, "table": self.tables[last]}
        if node.op == "sum":
            return Piece(say("sum of {column} in Table {table}", **where), SUM)
        if node.op == "argmax":
            return Piece(say("row of the largest {column} in Table {table}", **where), SUM)
        row = self.piece(node.args[0]).text
        return Piece(say("{column} in Table {table}, at {row}", row=row, **where), SUM)

    def formula(self, step: Step) -> Value:
        """Return a step's formula and why it applies, as a traced choice if that can change."""
        if value_of(step.caption):
            return step.caption

        def describe(leaf: Value, conditions: list[Expr], _ref: Value) -> str:
            parts = (self._leaf(leaf, step.kind), self._reason(conditions))
            return ",  ".join(filter(None, parts))

        return self._each_branch(step.formula, [], step.ref, describe)

    def settled(self, step: Step) -> tuple[str, str]:
        """Return the formula that applies to this beam, and the reason for it."""
        if caption := value_of(step.caption):
            return self.words(caption).text, ""
        root, kind = step.formula, step.kind
        formula = self._each_branch(root, [], "", lambda leaf, *_: self._leaf(leaf, kind))
        reason = self._each_branch(root, [], "", lambda _, tests, __: self._reason(tests))
        return value_of(formula), value_of(reason)

    def _leaf(self, leaf: Value, kind: Kind) -> str:
        return self.write(leaf, kind) if isinstance(leaf, Expr) else ""

    def _reason(self, conditions: list[Expr]) -> str:
        shown = [test for test in _deciding(conditions) if not _is_nonzero_test(test)]
        because = ", ".join(self.write(test, TEXT) for test in shown)
        return self.style.say("as {condition}", condition=because) if because else ""

    def clause(self, step: Step) -> Value:
        return self._each_branch(step.formula, [], step.ref, lambda _leaf, _conditions, ref: ref)

    def _each_branch(
        self,
        node: Value,
        conditions: list[Expr],
        ref: Value,
        describe: Callable[[Value, list[Expr], Value], Value],
    ) -> Value:
        if not isinstance(node, Expr) or isinstance(node, Step) or node.op not in ("cite", "if"):
            return describe(node, conditions, ref)
        if node.op == "cite":
            cited = node.ref if isinstance(node.ref, Expr) or node.ref else ref
            return self._each_branch(node.args[0], conditions, cited, describe)
        condition, if_true, if_false = node.args
        is_shown = self.is_live or not _is_about_shorthand(condition)
        texts = [
            self._each_branch(arm, [*conditions, test] if is_shown else conditions, ref, describe)
            for arm, test in ((if_true, condition), (if_false, negation(condition)))
        ]
        if all(isinstance(text, str) for text in texts) and texts[0] == texts[1]:
            return texts[0]
        return Expr("if", (condition, *texts), value_of(texts[0 if condition.value else 1]))


class Numbers(Symbols):
    def size(self, kind: Kind) -> float:
        return self.style.unit(kind).size

    def reference(self, step: Step) -> Piece:
        if step.kind is TEXT:
            return self.words(step.value)
        return self._value(step.value, step.kind)

    def special(self, node: Expr) -> Piece:
        last = node.args[-1]
        if node.op == "argmax":
            return self.literal(node.value)
        return self.words(node.value) if last.kind is TEXT else self._value(node.value, last.kind)

    def _value(self, value: float, kind: Kind) -> Piece:
        return self._number(self.style.number(value, kind))._replace(scale=self.size(kind))


def _deciding(conditions: list[Expr]) -> list[Expr]:
    """Return the last condition, and the one before it if the two make a range."""
    is_range = len(conditions) > 1 and conditions[-2].args[0] is conditions[-1].args[0]
    return conditions[-2:] if is_range and conditions[-2].op in (">", "<") else conditions[-1:]


def _is_about_shorthand(condition: Expr) -> bool:
    return condition.op in ("=", "<>") and getattr(condition.args[0], "is_shorthand", False)


def _is_nonzero_test(condition: Expr) -> bool:
    """Tell whether a condition only guards a division by zero, and so tells a reader nothing."""
    bound = condition.args[-1]
    return condition.op in (">", "<>") and type(bound) is int and bound == 0
