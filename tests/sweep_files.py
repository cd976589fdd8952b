"""One parallel RLC resonance, written as various instruments and simulators write their files.

The layouts follow the makers' manuals and public samples. The numbers are the circuit's own, and so is what a
reader must find in them.
"""

import base64

import numpy as np

from patchband import api

F = np.linspace(2.3e9, 2.6e9, 13)
Z = 62 / (1 + 30j * (F / 2.45e9 - 2.45e9 / F)) + 4j
S = (Z - 50) / (Z + 50)
MAG, DEG, DB = np.abs(S), np.degrees(np.angle(S)), 20 * np.log10(np.abs(S))
VSWR = (1 + MAG) / (1 - MAG)
GHZ, MHZ, ZERO = F / 1e9, F / 1e6, 0 * F


def rows(template, *columns):
    return "".join(template.format(*values) + "\n" for values in zip(*columns, strict=True))


def table(separator, *columns):
    return rows(separator.join(["{:.10g}"] * len(columns)), *columns)


def read(content, **corrections):
    data = content.encode() if isinstance(content, str) else content
    return api.call("files.open_sweep", {"base64": base64.b64encode(data).decode(), **corrections})


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


def assert_is_the_circuit(result, has_phase=True):
    assert (result["points"], result["has_phase"]) == (len(F), has_phase)
    np.testing.assert_allclose(result["trace"]["frequency_hz"], F)
    if has_phase:
        sweep = result["sweep"]
        np.testing.assert_allclose(np.array(sweep["resistance_ohm"]) + 1j * np.array(sweep["reactance_ohm"]), Z, 1e-4)
    else:
        np.testing.assert_allclose(result["trace"]["magnitude"], MAG, 1e-4)


RI = S.real, S.imag
OTHER = 0.1 + ZERO, 0.2 + ZERO
TOUCHSTONE = "! A patch\n# GHz S RI R 50\n" + table(" ", GHZ, *RI)
CSV = "Freq (GHz),S11 (dB),Phase (deg)\n" + table(",", GHZ, DB, DEG)

WITH_PHASE = {
    "touchstone": TOUCHSTONE,
    "plain csv": CSV,
    "PNA": "!CSV A.01.01\n!Source: Standard\n\nBEGIN CH1_DATA\nFreq(Hz),S21(DB),S21(DEG),S11(DB),S11(DEG)\n"
    + table(",", F, *OTHER, DB, DEG)
    + "END\n",
    "PNA Smith chart": "BEGIN CH1_DATA\nFreq(Hz),S11 SMITH Real(Ohm),S11 SMITH Imag(Ohm),S11 SWR(U)\n"
    + table(",", F, Z.real, Z.imag, VSWR)
    + "END\n",
    "PNA prn": 'S11 REAL IMAG\n"Frequency (Hz)", "Real", "Imag",\n' + rows("{}, {}, {},", F, *RI),
    "R&S": "# Version 1.00\n#\nfreq[Hz];re:Trc1_S11;im:Trc1_S11;\n" + rows("{:.9E};{:.9E};{:.9E};", F, *RI),
    "R&S ZVA": "freq;dbTrc1_S11;angTrc1_S11;\n" + table(";", F, DB, DEG).replace(".", ","),
    "R&S for MATLAB": "%ZVA\n%freq,reTrc1_S11,imTrc1_S11\n" + table(",", F, *RI),
    "Anritsu": "MS46122B\n!1/2/2025 10:00:00\n!PARAMETER: S21,S11\n"
    "PNT,FREQ1.GHZ,LOGMAG1,PHASE1,FREQ2.GHZ,LOGMAG2,PHASE2\n" + table(",", np.arange(1, 14), GHZ, *OTHER, GHZ, DB, DEG),
    "Copper Mountain": "! COPPER MOUNTAIN, R60, 1, 2.1\n! Date: 01.02.2025 10:00:00\n"
    "! Stimulus(Hz), S11(Real), S11(Imag)\n" + table(", ", F, *RI),
    "LibreVNA": "Frequency,S11_Magnitude,S11_Phase\n" + table(",", F, DB, DEG),
    "miniVNA": "Frequency(Hz),Return Loss(dB),Phase(deg),Rs,SWR,Xs,|Z|,Theta\n"
    + table(",", F, -DB, DEG, Z.real, VSWR, Z.imag, abs(Z), np.degrees(np.angle(Z))),
    "AntScope": "#Frequency(MHz);R;X\n" + table(";", MHZ, Z.real, Z.imag),
    "CST": "#Parameters = {w=3; l=4}\n"
    '#"Frequency / GHz"\t"S1,1 [Re]"\t"S1,1 [Im]"\t"Ref.Imp. [Re]"\t"Ref.Imp. [Im]"\n#---\n'
    + table("\t", GHZ, *RI, 50 + ZERO, ZERO),
    "HFSS complex": '"Freq [GHz]","S(1,1) []"\n' + rows("{},{} + {}i", GHZ, *RI).replace("+ -", "- "),
    "HFSS impedance": '"L [mm]","Freq [GHz]","im(Zt(P1,P1)) [ohm]","re(Zt(P1,P1)) [kOhm]"\n'
    + table(",", 28 + ZERO, GHZ, Z.imag, Z.real / 1e3),
    "HFSS radians": "Freq [MHz],mag(S(1,1)) [],ang_rad(S(1,1)) [rad]\n" + table(",", MHZ, MAG, np.angle(S)),
    "HFSS text": "Freq [GHz]    re(S(1,1)) []    im(S(1,1)) []\n  Setup1 : Sweep\n" + table("    ", GHZ, *RI),
    "R&S handheld": "Name;Sweep;\nSpan;300000000;Hz\nMarker;1;2450000000\n;;\nFreq. [Hz];Magnitude [dB];Phase [°];\n"
    + table(";", F, DB, DEG).replace(".", ","),
    "ADS polar": "freq\tS(1,1)\n" + rows("{} GHz\t{} / {}", GHZ, MAG, DEG),
    "ADS spaced": "freq      S(1,1)\n" + rows("{} GHz   {} + j{}", GHZ, *RI).replace("+ j-", "- j"),
    "AWR": "Frequency (GHz)\tDB(|S(1,1)|) : Patch\tAng(S(1,1)) (Deg) : Patch\n" + table("\t", GHZ, DB, DEG),
    "Sonnet": "Sonnet Data File\nR 50.00000\nFrequency (GHz),MAG[S11],ANG[S11]\n" + table(",", GHZ, MAG, DEG),
    "Qucs csv": '"frequency";"r S[1,1]";"i S[1,1]"\n' + table(";", F, *RI),
    "Qucs dataset": "<Qucs Dataset 0.0.19>\n<indep frequency 13>\n"
    + rows("  {:+e}", F)
    + "</indep>\n<dep S[1,1] frequency>\n"
    + rows("  {:+.9e}+j{:.9e}", *RI).replace("+j-", "-j")
    + "</dep>\n",
    "CITI list": "CITIFILE A.01.01\nNAME DATA\nVAR Freq MAG 13\nDATA S[2,1] RI\nDATA S[1,1] MAGANGLE\nVAR_LIST_BEGIN\n"
    + table("", F)
    + f"VAR_LIST_END\nBEGIN\n{table(',', *OTHER)}END\nBEGIN\n{table(',', MAG, DEG)}END\n",
    "CITI segment": "CITIFILE A.01.00\n#NA VERSION 1\nVAR FREQ MAG 13\nDATA S RI\nSEG_LIST_BEGIN\nSEG 2.3e9 2.6e9 13\n"
    + f"SEG_LIST_END\nBEGIN\n{table(',', *RI)}END\n",
    "NumPy": "# f_Hz re_s11 im_s11\n" + table(" ", F, *RI),
    "pandas": ",freq_hz,s11\n" + rows("{},{},{}", range(13), F, map(complex, S)),
    "MATLAB": rows("{:.0f}+0i,{}{:+}i", F, *RI),
    "admittance": "f (MHz)  G (mS)  B (mS)\n" + table("  ", MHZ, 1e3 * (1 / Z).real, 1e3 * (1 / Z).imag),
    "polar impedance": "Freq (MHz),|Z|,Theta\n" + table(",", MHZ, abs(Z), np.degrees(np.angle(Z))),
    "unit row": "Frequency\tS11\tS11\nMHz\tdB\tdeg\n" + table("\t", MHZ, DB, DEG),
    "spaced titles": "Freq (GHz) S11 (dB) Phase (deg)\n" + table(" ", GHZ, DB, DEG),
    "Chinese": "频率(MHz),S11实部,S11虚部\n" + table(",", MHZ, *RI),
    "grouped digits": "Freq (Hz),Re,Im\n" + rows('"{:,.0f}",{},{}', F, *RI),
    "LTspice": "Freq.\tS11(v1)\n" + rows("{:e}\t({:.9e}dB,{:.9e}°)", F, DB, DEG),
    "NumPy complex": rows(" ({:.9e}+0.0e+00j)  ({:.9e}{:+.9e}j)", F, *RI),
    "one-letter parts": "freq_hz,s11_i,s11_r\n" + table(",", F, S.imag, S.real),
    "I and Q": "freq_hz,I,Q\n" + table(",", F, *RI),
    "primes": "Freq(Hz),Z'(ohm),Z''(ohm)\n" + table(",", F, Z.real, Z.imag),
    "impedance and phase": "Freq (Hz),Impedance (Ohm),Phase (deg)\n" + table(",", F, abs(Z), np.angle(Z, deg=True)),
    "milliunits": "Freq (MHz),S11 Real (mU),S11 Imag (mU)\n" + table(",", MHZ, 1e3 * S.real, 1e3 * S.imag),
    "MDIF": "BEGIN ACDATA\n# GHz S MA R 50\n% F n11x n11y\n" + table(" ", GHZ, MAG, DEG) + "END ACDATA\n",
    "complex reference": "# Hz S RI R (50+0j)\n" + table(" ", F, *RI),
    "labelled rows": "Trace,Freq (Hz),Re,Im\n" + rows("patch A,{},{},{}", F, *RI),
}

WITHOUT_PHASE = {
    "FieldFox": "! FILETYPE CSV\n! DATA Freq,S11\n! FREQ UNIT MHz\n! DATA UNIT SWR\nBEGIN\n"
    + table(",", MHZ, VSWR)
    + "END\n",
    "Copper Mountain padded": "! Stimulus(Hz), S11(dB)\n" + table(", ", F, DB, ZERO),
    "settings above": "Machine,SVA\nStart Frequency,2300000000\nPoints,13\nFormat,Log Mag\nTrace Data\n"
    + table(",", F, DB),
    "FEKO": 'Excitation\n"Frequency"[Hz]\t"Source1 [dB]"\t\n' + rows("{:E}\t{:E}\t", F, DB),
    "CST text": "        Frequency / GHz                S1,1/abs,dB\n" + "-" * 50 + "\n" + rows("{:20} {:30}", GHZ, DB),
    "CST semicolons": "Frequency / GHz;S1,1/abs,linear\n" + table(";", GHZ, MAG),
    "HFSS variation": "\"Freq [GHz]\",\"dB(St(1,1)) [] - L='28mm' Freq='2GHz'\"\n" + table(",", GHZ, DB),
    "HFSS VSWR": '"Freq [GHz]","VSWR(1) []"\n' + table(",", GHZ, VSWR),
    "ADS": '"freq\nType : Real","dB(S(1,1))\nDependency : [freq]\nType : Real"\n' + rows("{} GHz,{}", GHZ, DB),
    "return loss, negative": "Frequency (MHz),Return Loss (dB)\n" + table(",", MHZ, DB),
    "COMSOL": '% freq (GHz),"S-parameter, dB, 21 component (dB)","S-parameter, dB, 11 component (dB)"\n'
    + table(",", GHZ, ZERO - 3, DB),
    "R&S axis units": "Type;ZNL;\nx-Unit;Hz;\ny-Unit;dB;\nValues;13;\n" + rows("{};{};", F, DB),
    "per cent": "Frequency (x10^9 Hz),Reflection (%)\n" + table(",", GHZ, 100 * MAG),
    "units in cells": rows("{} MHz {} dB", MHZ, DB),
}
