"""The names of what can be exported. They stand apart so that the command line can list them without the writers."""

LAYOUT_FORMATS = ("gerber", "dxf", "kicad", "pdf", "svg")
CURVE_CHARTS = ("vswr", "s11", "impedance", "smith")
USUAL_CHARTS = (*CURVE_CHARTS, "pattern", "modes", "losses")
STUDY_CHARTS = (
    "gain",
    "current",
    "radiation-q",
    "mode-ratios",
    "tolerances",
    "models",
    "thickness",
    "networks",
    "routes",
)
CHARTS = (*USUAL_CHARTS, *STUDY_CHARTS)
CHART_FORMATS = ("png", "svg", "csv")
