"""What every PNG and SVG shares."""

import io
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from lentur.report.palette import NAVY, SLATE
from lentur.report.style import Style

_SETTINGS: dict[Any, Any] = {
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": SLATE,
    "legend.frameon": False,
    "legend.fontsize": 8,
    "text.parse_math": False,  # a user's text stays text
    "svg.fonttype": "none",
    "svg.hashsalt": "lentur",  # the same ids every time
}


@contextmanager
def titled_figure(title: str, caption: str, width: float, body: float) -> Iterator[Figure]:
    """Open a figure with a title. `width` and `body`, the height under the caption, are inches."""
    lines = textwrap.wrap(caption, int(width * 15))
    head = 0.55 + 0.16 * len(lines)
    height = head + body
    with rc_context(_SETTINGS):
        figure = Figure(figsize=(width, height))
        room = (0.005, 0.0, 0.99, 1 - head / height)
        figure.set_layout_engine("constrained", rect=room, hspace=0.04)
        figure.text(0.012, 1 - 0.12 / height, title, size=14, weight="bold", color=NAVY, va="top")
        figure.text(0.012, 1 - 0.44 / height, "\n".join(lines), size=8.5, color=SLATE, va="top")
        yield figure


def label(axes: Any, title: str, x_title: str, y_title: str) -> None:
    axes.set_title(title, loc="left", weight="bold", color=NAVY, size=10.5)
    axes.set(xlabel=x_title, ylabel=y_title)
    axes.grid(color="#E3E6EB", linewidth=0.6)


def use_decimal_mark(axes: Any, style: Style) -> None:
    formatter = FuncFormatter(lambda tick, _: f"{tick:.10g}".replace(".", style.decimal_mark))
    axes.xaxis.set_major_formatter(formatter)
    axes.yaxis.set_major_formatter(formatter)


def as_bytes(figure: Figure, image_format: str) -> bytes:
    content = io.BytesIO()
    metadata = {"Date": None} if image_format == "svg" else None
    figure.savefig(content, format=image_format, dpi=120, metadata=metadata)
    return content.getvalue()
