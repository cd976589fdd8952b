"""The names of what can be exported. They stand apart so that the command line can list them without the writers."""

LAYOUT_FORMATS = ("gerber", "dxf", "kicad", "pdf", "svg")
CURVE_CHARTS = ("vswr", "s11", "impedance", "smith")
USUAL_CHARTS = (*CURVE_CHARTS, "pattern", "modes", "losses")
NETWORK_CHARTS = ("smith-path", "delivered")
STUDY_CHARTS = (
    *("gain", "tilt", "cross-polar", "current", "field"),
    *("radiation-q", "mode-ratios", "locus", "locus-resistance", "two-stubs"),
    *("tolerances", "models"),
    *("thickness", "permittivity", "aspect", "bandwidth-map"),
    *NETWORK_CHARTS,
    *("networks", "network-bands", "routes", "route-bands"),
)
CHARTS = (*USUAL_CHARTS, *STUDY_CHARTS)
CHART_FORMATS = ("png", "svg", "csv")
