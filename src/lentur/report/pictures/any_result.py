"""Any result that can be drawn, as PNG or SVG. Importing this loads matplotlib."""

from typing import Any

from lentur.report.pictures.beam import beam_picture
from lentur.report.pictures.finding import finding_picture
from lentur.report.style import Style
from lentur.report.sweeps.picture import picture
from lentur.workflows.results.finding import Finding
from lentur.workflows.results.sweep import Sweep


def picture_of(result: Any, style: Style, image_format: str) -> bytes:
    if isinstance(result, Finding):
        return finding_picture(result, style, image_format)
    return (picture if isinstance(result, Sweep) else beam_picture)(result, style, image_format)
