"""Physical constants in SI (CODATA 2018). They stand here because the first answer must not wait for SciPy."""

C0 = 299_792_458.0
MU0 = 1.25663706212e-6
EPS0 = 1 / (MU0 * C0**2)
ETA0 = MU0 * C0
COPPER_CONDUCTIVITY = 5.8e7
FOIL_THICKNESS = 35e-6  # one-ounce copper
