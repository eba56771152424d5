"""Who and what a report is for."""

from typing import NamedTuple

from lentur.design.check import CheckResult
from lentur.design.forces import ForceCheck


class TitleBlock(NamedTuple):
    project: str = ""
    engineer: str = ""
    date: str = ""


def member_of(result: object) -> str:
    if isinstance(result, CheckResult):
        return result.beam.name
    return result.name if isinstance(result, ForceCheck) else ""
