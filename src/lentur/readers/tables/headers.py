"""Find a table's header among its first rows, and the name and the unit of each column."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from lentur.units.spellings import identify, tidy

_MOST_ABOVE = 2
_LONGEST_HEADING = 80
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SEPARATOR = re.compile(r"[\s_,]+")
_NO_UNIT = ("", "-", "text", "unitless", "yes/no")


def key_of(text: str) -> str:
    return re.sub(r"[\W_]+", "", tidy(text).lower())


class Vocabulary:
    """The headings that a kind of table may have: each column's name, and its other spellings."""

    def __init__(self, spellings: Mapping[str, str]) -> None:
        self.spellings = spellings

    @cached_property
    def names(self) -> dict[str, str]:
        return {
            key_of(spelling): name
            for name, others in self.spellings.items()
            for spelling in (name, *others.split(","))
            if spelling
        }

    @staticmethod
    def without_unit(heading: str) -> str:
        return _BRACKETED.sub("", heading[:_LONGEST_HEADING])

    def read(self, heading: str) -> tuple[str | None, str]:
        """Return the column's name, if known, and unit, from `Span (m)`, `span, m` or `span_m`."""
        if len(heading) > _LONGEST_HEADING:
            return None, ""
        heading = tidy(heading)
        bracketed = [text.strip() for text in _BRACKETED.findall(heading)]
        unit = next((text for text in bracketed if is_unit(text)), "")
        bare = _BRACKETED.sub(lambda match: " " if is_unit(match[1]) else match[0], heading)
        if name := self.names.get(key_of(bare)):
            return name, unit
        words = _SEPARATOR.split(bare.strip())
        for count in range(len(words) - 1, 0, -1):
            rest = "_".join(words[count:])
            if is_unit(rest):
                if name := self.names.get(key_of("".join(words[:count]))):
                    return name, rest
                unit = unit or rest
        # What is in brackets is no unit, and the reader of the column will say so.
        name = self.names.get(key_of(_BRACKETED.sub("", heading))) if bracketed else None
        return name, unit or (bracketed[-1] if name else "")


def spellings_of(unit: str) -> list[str]:
    """Return both readings of a unit: in `mu_kn_m`, an underscore may multiply or divide."""
    unit = unit.strip("()[] ")
    return [unit.replace("_", "-"), unit.replace("_", "/")]


def is_unit(text: str) -> bool:
    return text.strip("()[] ").lower() in _NO_UNIT or any(map(identify, spellings_of(text)))


class Heading(NamedTuple):
    text: str
    name: str | None
    units: list[str]
    group_units: list[str]  # of the merged headings above it, which may be for other columns


class Header(NamedTuple):
    headings: list[Heading]
    first_data: int  # the index of the first row after it
    title: str


def find_header(rows: Sequence[Sequence[str]], vocabulary: Vocabulary) -> Header | None:
    def known(row: Sequence[str]) -> int:
        return len({vocabulary.read(cell)[0] for cell in row if cell} - {None})

    counts = [known(row) for row in rows]
    if max(counts, default=0) < 2:
        return None
    main = end = counts.index(max(counts))

    def is_heading_row(row: Sequence[str]) -> bool:
        """Tell whether a row has only headings and units. Unread columns may hold, say, mm/mm."""
        used = [cell for n, cell in enumerate(row) if vocabulary.read(_cell(rows[main], n))[0]]
        cells = used if any(identify(cell.strip("()[] ")) for cell in used if cell.strip()) else row
        return all(is_unit(cell) or vocabulary.read(cell)[0] for cell in cells)

    while end + 1 < len(rows) and end < main + 2 and is_heading_row(rows[end + 1]):
        end += 1
    above = [row for row in rows[max(main - _MOST_ABOVE, 0) : main] if not _is_title(row)]
    headings = [
        _heading(column, rows[main : end + 1], above[::-1], vocabulary)
        for column in range(max(map(len, [*above, *rows[main : end + 1]])))
    ]
    return Header(headings, end + 1, next((row[0] for row in rows[:main] if _is_title(row)), ""))


def _is_title(row: Sequence[str]) -> bool:
    return bool(row and row[0].strip()) and not any(cell.strip() for cell in row[1:])


def _cell(row: Sequence[str], column: int) -> str:
    return row[column].strip() if column < len(row) else ""


def _heading(
    column: int,
    header_rows: Sequence[Sequence[str]],
    above: Sequence[Sequence[str]],
    vocabulary: Vocabulary,
) -> Heading:
    texts = [text for row in header_rows if (text := _cell(row, column))]
    if all(map(is_unit, texts)):  # its name is in a cell that is merged from further up
        merged = [text for row in above if (text := _cell(row, column)) and not is_unit(text)]
        texts = merged + texts
    readings = [vocabulary.read(text) for text in texts]
    name = next((name for name, _ in reversed(readings) if name), None)
    units = [
        unit or (text if known_name is None and is_unit(text) else "")
        for text, (known_name, unit) in zip(texts, readings, strict=True)
    ]
    units = [unit for unit in units if unit.strip("()[] ").lower() not in _NO_UNIT]
    group_units = []
    for row in [*header_rows[:-1], *above]:
        # A merged heading is in its first column, which has a heading of its own below it.
        first = max((n for n in range(column + 1) if _cell(row, n)), default=column)
        text = _cell(row, first)
        if any(not is_unit(_cell(other, first)) for other in header_rows if other is not row):
            group_units.append(text if is_unit(text) else vocabulary.read(text)[1])
    return Heading(" ".join(texts), name, units, [unit for unit in group_units if unit])
