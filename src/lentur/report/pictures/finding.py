"""The curves of a result of `lentur.mechanics`, as PNG or SVG."""

from lentur.facade import inner
from lentur.report.palette import NAVY, SLATE
from lentur.report.pictures.figure import as_bytes, label, titled_figure, use_decimal_mark
from lentur.report.style import Style
from lentur.trace import Step
from lentur.units.kinds import TEXT
from lentur.workflows.results.finding import Finding, Measure

_WIDTH, _BODY = 7.5, 4.2  # inches
_MOST_INPUTS = 12


def finding_picture(finding: Finding, style: Style, image_format: str) -> bytes:
    def axis(measure: Measure) -> str:
        unit = style.unit(measure.kind).label
        return style.text(measure.name) + (f" ({unit})" if unit else "")

    def value(step: Step) -> str:
        return style.text(step.value) if step.kind is TEXT else style.amount(step.value, step.kind)

    title, given, _, charts, _ = inner(finding)
    inputs = [f"{style.say(step.meaning)}: {value(step)}." for step in given[:_MOST_INPUTS]]
    caption = " ".join([*inputs, *map(style.say, finding.warnings)])
    with titled_figure(style.say(title), caption, _WIDTH, _BODY) as figure:
        panels = figure.subplots(len(charts), squeeze=False)[:, 0]
        for chart, axes in zip(charts, panels, strict=True):
            across, up = style.unit(chart.x.kind).size, style.unit(chart.y.kind).size
            heading = style.say(chart.title) if chart.title != title else ""
            label(axes, heading, axis(chart.x), axis(chart.y))
            axes.axhline(0, color=SLATE, linewidth=0.8)
            axes.plot(chart.xs / across, chart.ys / up, color=NAVY, linewidth=1.8)
            for number, (name, level) in enumerate(reversed(chart.levels)):
                axes.axhline(level / up, color=SLATE, linewidth=0.8, linestyle="--")
                text, side = f"{name} {style.amount(level, chart.y.kind)}", -11 if number else 4
                place = {"xycoords": ("axes fraction", "data"), "textcoords": "offset points"}
                axes.annotate(text, (1, level / up), (0, side), ha="right", color=SLATE, **place)
            axes.margins(x=0, y=0.08)
            axes.yaxis.set_inverted(chart.is_downward)
            use_decimal_mark(axes, style)
        return as_bytes(figure, image_format)
