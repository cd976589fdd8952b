"""The names of what can be exported. They stand apart so that the command line can list them without the writers."""

LAYOUT_FORMATS = ("gerber", "dxf", "kicad", "pdf", "svg")
CURVE_CHARTS = ("vswr", "s11", "impedance", "smith")
CHARTS = (*CURVE_CHARTS, "pattern", "modes", "losses")
