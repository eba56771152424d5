"""Who and what a report is for."""

from typing import NamedTuple

from lentur.checks.given_forces import ForceCheck
from lentur.workflows.check.beam_check import CheckResult


class TitleBlock(NamedTuple):
    project: str = ""
    engineer: str = ""
    date: str = ""


def member_of(result: object) -> str:
    if isinstance(result, CheckResult):
        return result.beam.name
    return result.name if isinstance(result, ForceCheck) else ""
