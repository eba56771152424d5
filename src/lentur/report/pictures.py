"""Any result that can be drawn, as PNG or SVG. Importing this loads matplotlib."""

from typing import Any

from lentur.design.finding import Finding
from lentur.design.sweep import Sweep
from lentur.report.beam_picture import beam_picture
from lentur.report.finding_picture import finding_picture
from lentur.report.style import Style
from lentur.report.sweeps.picture import picture


def picture_of(result: Any, style: Style, image_format: str) -> bytes:
    if isinstance(result, Finding):
        return finding_picture(result, style, image_format)
    return (picture if isinstance(result, Sweep) else beam_picture)(result, style, image_format)
