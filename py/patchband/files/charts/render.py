"""A chart as PNG or SVG. Only this module imports Matplotlib, and the browser never loads it."""

from __future__ import annotations

import io
import textwrap
import warnings
from typing import Any

import matplotlib
import numpy as np
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.projections.polar import PolarAxes
from matplotlib.ticker import LogLocator

from ...messages import Notice
from ..output import one_line
from .content import Chart

_GRID = "#d5d9df"
_MUTED = "#5c6470"
_COLOURS = ("#0b62c4", "#c4510b", "#18794e", "#8e3db5", "#5c6470", "#b3185b")
_DASHES = ("-", "--", "-.", ":", (0, (6, 1.5, 1, 1.5, 1, 1.5)))
_HATCHES = ("", "///", "...")
_CHINESE_FONTS = (
    "Noto Sans CJK SC",
    "Noto Sans CJK JP",
    "Microsoft YaHei",
    "PingFang SC",
    "Hiragino Sans GB",
    "SimHei",
)
_SMITH_GRID = (0.2, 0.5, 1, 2, 5)
_STYLE = {
    "text.parse_math": False,  # a "$" in a name is a dollar sign
    "svg.fonttype": "none",
    "svg.hashsalt": "patchband",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": _GRID,
    "legend.frameon": False,
}


def render(chart: Chart, title: str, file_format: str, inches: tuple[float, float]) -> tuple[bytes, list[Notice]]:
    installed = set(font_manager.get_font_names())
    fonts = ["DejaVu Sans", *(name for name in _CHINESE_FONTS if name in installed), "sans-serif"]
    style: Any = {**matplotlib.rcParamsDefault, "backend": "agg", **_STYLE, "font.family": fonts}
    buffer = io.BytesIO()
    with matplotlib.rc_context(style), warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        figure = Figure(inches, layout="constrained")
        if chart.kind == "maps":
            shown = _maps(figure, chart)
        else:
            axes = figure.add_subplot(projection="polar" if chart.kind == "polar" else None)
            shown = {"lines": _lines, "smith": _smith, "polar": _polar, "bars": _bars, "log-map": _log_map}[chart.kind](
                axes, chart
            )
        figure.suptitle(textwrap.fill(title, int(10 * inches[0]), max_lines=2), fontsize=11)
        if len(shown) > 1:
            names = [textwrap.fill(one_line(name), 44, max_lines=2) for _, name in shown]
            figure.legend(
                [artist for artist, _ in shown],
                names,
                loc="outside lower center",
                ncols=2 + (len(shown) > 6),
                fontsize=8,
            )
        figure.savefig(buffer, format=file_format, dpi=200, metadata={"Date": None} if file_format == "svg" else None)
    if file_format == "png" and any("missing from" in str(warning.message) for warning in caught):
        notice = Notice("missing-font", "No font on this computer has all the signs in the name. SVG keeps them.")
        return buffer.getvalue(), [notice]
    return buffer.getvalue(), []


def _plot(axes: Axes, chart: Chart, x_scale: float = 1.0) -> list[tuple[Any, str]]:
    shown = []
    for index, trace in enumerate(chart.traces):
        style: dict[str, Any] = {"color": _COLOURS[index % len(_COLOURS)], "linestyle": _DASHES[index % len(_DASHES)]}
        y = np.maximum(trace.y, chart.y_range[0]) if chart.y_range else trace.y
        (line,) = axes.plot(np.asarray(trace.x) * x_scale, y, marker="o" if len(y) == 1 else "", **style)
        shown.append((line, trace.name))
    return shown


def _label(axes: Axes, chart: Chart) -> None:
    axes.set(xlabel=chart.x_label, ylabel=chart.y_label)
    axes.grid(axis="y" if chart.kind == "bars" else "both")


def _lines(axes: Axes, chart: Chart) -> list[tuple[Any, str]]:
    shown = _plot(axes, chart)
    axes.margins(x=0)
    if chart.band:
        axes.set_xlim(axes.get_xlim())
        axes.axvspan(*chart.band, color=_COLOURS[0], alpha=0.1, linewidth=0)
    if chart.limit is not None:
        axes.axhline(chart.limit, color=_MUTED, linewidth=1, linestyle="--")
    if chart.y_range:
        axes.set_ylim(*chart.y_range)
    _label(axes, chart)
    return shown


def _smith(axes: Axes, chart: Chart) -> list[tuple[Any, str]]:
    rim = axes.add_patch(Circle((0, 0), 1, fill=False, color=_MUTED, linewidth=0.8))
    axes.plot([-1, 1], [0, 0], color=_GRID, linewidth=0.8, zorder=0)
    for value in _SMITH_GRID:
        circles = [((value / (1 + value), 0), 1 / (1 + value)), *(((1, sign / value), 1 / value) for sign in (1, -1))]
        for centre, radius in circles:
            axes.add_patch(Circle(centre, radius, fill=False, color=_GRID, linewidth=0.8, zorder=0)).set_clip_path(rim)
        for z, text in ((complex(value), f"{value:g}"), (1j * value, f"j{value:g}"), (-1j * value, f"−j{value:g}")):
            at = (z - 1) / (z + 1) * (1.12 if z.imag else 1) + (0 if z.imag else 0.05j)
            axes.text(at.real, at.imag, text, ha="center", va="center", fontsize=8, color=_MUTED)
    axes.add_patch(Circle((0, 0), chart.limit or 0, fill=False, color=_MUTED, linewidth=1, linestyle="--"))
    axes.set(aspect="equal", xlim=(-1.2, 1.2), ylim=(-1.2, 1.2))
    axes.set_axis_off()
    return _plot(axes, chart)


def _polar(axes: Axes, chart: Chart) -> list[tuple[Any, str]]:
    assert isinstance(axes, PolarAxes)
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    axes.set_thetalim(-np.pi / 2, np.pi / 2)
    axes.set_thetagrids(range(-90, 91, 30))
    axes.set_ylim(chart.y_range)
    axes.set_yticks([-20, -10, 0], ["−20", "−10", "0 dB"])
    axes.tick_params(labelsize=8)
    return _plot(axes, chart, np.pi / 180)


def _maps(figure: Figure, chart: Chart) -> list[tuple[Any, str]]:
    for number, (name, x, y, levels) in enumerate(chart.traces, 1):
        axes = figure.add_subplot(1, len(chart.traces), number, aspect="equal", title=name)
        values = np.asarray(levels)
        if np.nanmin(values) < 0:
            figure.colorbar(axes.pcolormesh(x, y, values, cmap="RdBu_r", rasterized=True), shrink=0.7)
            axes.contour(x, y, values, [-0.5, 0, 0.5], colors=_MUTED, linewidths=0.8)
        else:  # The current is singular at an edge, which would leave all the rest dark.
            mesh = axes.pcolormesh(x, y, values, vmin=0, vmax=np.nanpercentile(values, 95), rasterized=True)
            figure.colorbar(mesh, extend="max", shrink=0.7)
        axes.set(xlabel=chart.x_label, ylabel=chart.y_label)
    return []


def _log_map(axes: Axes, chart: Chart) -> list[tuple[Any, str]]:
    [(_, x, y, levels)] = chart.traces
    filled = axes.contourf(x, y, np.asarray(levels), 12)
    axes.figure.colorbar(filled)
    axes.set(xscale="log", yscale="log", xlabel=chart.x_label, ylabel=chart.y_label)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set(major_locator=LogLocator(subs=(1, 2, 5)), major_formatter="{x:g}", minor_formatter="")
    return []


def _bars(axes: Axes, chart: Chart) -> list[tuple[Any, str]]:
    shown = []
    for trace, colour, hatch in zip(chart.traces, _COLOURS, _HATCHES, strict=False):
        bars = axes.bar(trace.x, trace.y, color="white" if hatch else colour, edgecolor=colour, hatch=hatch)
        axes.bar_label(bars, [f"{y:.{0 if y >= 100 else 1}f}" if np.isfinite(y) else "" for y in trace.y], fontsize=8)
        shown.append((bars, trace.name))
    names = [str(name) for name in chart.traces[0].x]
    crowded = sum(map(len, names)) > 70
    axes.set_xticks(range(len(names)), names, fontsize=8, rotation=30 * crowded, ha="right" if crowded else "center")
    if chart.limit is not None:
        axes.axhline(chart.limit, color=_MUTED, linewidth=1, linestyle="--")
    _label(axes, chart)
    return shown
