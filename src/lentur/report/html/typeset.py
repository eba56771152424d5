"""Formulas typeset in HTML, with fractions and roots drawn by the style sheet.

MathML would need a maths font, and browsers cannot break it over lines to fit a page.
"""

import math
from collections.abc import Sequence
from html import escape
from typing import ClassVar

from lentur.report.calculation.formulas import ATOM, PRODUCT, Piece
from lentur.report.calculation.notation import Numbers, Symbols, split_symbol
from lentur.trace import Expr, Label, Step, Value

_FRACTION = '<span class="frac">'
_RADICAL = (
    '<svg viewBox="0 0 10 20" preserveAspectRatio="none" aria-label="√">'
    '<path d="M0 12l2.5-1.5L6 20 10 0"/></svg>'
)


class TypesetSymbols(Symbols):
    minus: ClassVar[str] = "−"
    operators: ClassVar[dict[str, str]] = Symbols.operators | {
        "-": " − ",
        "*": '<wbr><span class="dot">·</span>&NoBreak;',
        "<": " &lt; ",
        ">": " &gt; ",
    }

    _depth = 0  # of fractions and exponents; only the outermost fraction is stacked

    def piece(self, node: Value, wanted: float | None = None) -> Piece:
        is_deeper = isinstance(node, Expr) and node.op in ("/", "raised")
        self._depth += is_deeper
        piece = super().piece(node, wanted)
        self._depth -= is_deeper
        return piece

    def symbol(self, step: Step) -> str:
        letter, subscript, tail = map(escape, split_symbol(step, self.style))
        letter = letter if len(letter) > 2 else f"<var>{letter}</var>"
        return f"{letter}<sub>{subscript}</sub>{tail}" if subscript else letter + tail

    def words(self, value: str | Label) -> Piece:
        return Piece(escape(self.style.text(value)))

    def inside(self, piece: Piece, rank: int) -> str:
        return piece.text if piece.rank >= rank else _fenced(piece.text, "()")

    def power(self, base: Piece, exponent: float) -> str:
        return self.raised(base, self.literal(exponent))

    def raised(self, base: Piece, exponent: Piece) -> str:
        return f"{self.inside(base, ATOM)}<sup>{exponent.text}</sup>"

    def infix(self, op: str, left: Piece, right: Piece, rank: int) -> Piece:
        if op != "/" or self._depth > 1:
            return super().infix(op, left, right, rank)
        return Piece(f"{_FRACTION}<span>{left.text}</span><span>{right.text}</span></span>", rank)

    def converted(self, piece: Piece, op: str, factor: float) -> Piece:
        """Write a change of unit set apart, so that it is not taken for part of the clause."""
        decades = math.log10(factor)
        if math.isclose(decades, round(decades)):
            text = f"× 10<sup>{self.minus * (op == '/')}{round(decades)}</sup>"
            text = text.removesuffix("<sup>1</sup>")
        else:
            text = f"{'×' if op == '*' else '÷'} {self.literal(factor).text}"
        conversion = f'<span class="units">{text}</span>'
        return Piece(f"{self.inside(piece, PRODUCT)}&NoBreak;{conversion}", PRODUCT)

    def call(self, function: str, arguments: Sequence[Piece]) -> Piece:
        if function == "sqrt":
            return Piece(f'<span class="root">{_RADICAL}<span>{arguments[0].text}</span></span>')
        if function == "abs":
            return Piece(_fenced(arguments[0].text, "||"))
        if function in ("and", "or"):
            return super().call(function, arguments)
        return Piece(_fenced(self.listed(arguments), "()", function))


class TypesetNumbers(Numbers, TypesetSymbols):
    """The typeset notation, with each symbol's value in its place."""


def _fenced(text: str, marks: str, name: str = "") -> str:
    if _FRACTION not in text:
        return name + marks[0] + text + marks[1]
    tall = f'<span class="{"bars" if marks == "||" else "fence"}">{text}</span>'
    return f'<span class="call">{name}{tall}</span>' if name else tall
