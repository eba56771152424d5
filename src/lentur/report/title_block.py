"""Who and what a report is for."""

from typing import NamedTuple


class TitleBlock(NamedTuple):
    project: str = ""
    engineer: str = ""
    date: str = ""
