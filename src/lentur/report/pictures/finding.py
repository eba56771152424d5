"""The curves of a result of `lentur.mechanics`, as PNG or SVG."""

from lentur.facade import inner
from lentur.report.palette import NAVY, SLATE
from lentur.report.pictures.figure import as_bytes, label, titled_figure, use_decimal_mark
from lentur.report.style import Style
from lentur.trace import Step
from lentur.units.kinds import TEXT
from lentur.workflows.results.finding import Finding, Measure

_WIDTH, _BODY = 7.5, 4.2  # inches
_MOST_SAID = 12


def finding_picture(finding: Finding, style: Style, image_format: str) -> bytes:
    def axis(it: Measure) -> str:
        unit = style.unit(it.kind).label
        return style.text(it.name) + (f" ({unit})" if unit else "")

    def value(it: Step) -> str:
        return style.text(it.value) if it.kind is TEXT else style.amount(it.value, it.kind)

    title, given, _, charts, _ = inner(finding)
    said = [f"{style.say(it.meaning)}: {value(it)}." for it in given[:_MOST_SAID]]
    caption = " ".join([*said, *map(style.say, finding.warnings)])
    with titled_figure(style.say(title), caption, _WIDTH, _BODY) as figure:
        for chart, axes in zip(
            charts, figure.subplots(len(charts), squeeze=False)[:, 0], strict=True
        ):
            across, up = (style.unit(it.kind).size for it in (chart.x, chart.y))
            label(
                axes, style.say(chart.title) * (chart.title != title), axis(chart.x), axis(chart.y)
            )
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
