"""A small text of each format that is read but not written."""

from pathlib import Path

FIXTURES = Path(__file__).with_name("fixtures")

STICKS = [
    (name, stick, 500000 + 900 * fault + 100 * stick + 30 * node, 6500000 + 250 * stick, 1200.5 + 150 * node)
    for fault, name in enumerate(("East", "West"))
    for stick in (1, 2)
    for node in range(3)
]
TEXTS = {
    "charisma": "".join(f"INLINE- 11 2147483647 {x} {y} {z} {name} {stick}\n" for name, stick, x, y, z in STICKS),
    "sticks": "".join(f'"{name}" {x} {y} {z} {stick - 1}\n' for name, stick, x, y, z in STICKS),
    "cps3": 'FFASCI 0 1 "LINES" 0 1e+010\nFFATTR 0 1\n'
    "->1\n1000.5 2000 1e+010\n1100 2100 15\n->East\n1200 2000 16\n1300 2100 17\n",
    "gmt": '# faults\n> -L"Main fault" -Z1500\n1000.5 2000\n1100 2100\n> East -W1p\n1200 2000\n1300 2100\n',
    "gxf": "#POINTS\n3\n#ROWS\n2\n#PTSEPARATION\n10\n#RWSEPARATION\n20\n#XORIGIN\n1000.5\n#YORIGIN\n2000\n"
    "#DUMMY\n-1e32\n#GRID\n1.5 2 3\n4 -1e32 6\n",
    "packed gxf": '#POINTS\n3\n#ROWS\n2\n#TRANSFORM\n0.5 100\n#GTYPE\n2\n#GRID\n%&&%!!\n""%(%)\n',
    "iesx": "".join(
        f"PROFILE {name}      TYPE 1  5 By Us 3d_ci7m.ifdf  ft  ms\nSNAPPING PARAMETERS 5 2 1\n"
        + "".join(f" 5.00{at}E+05 6.5E+06 1 9 {z} 20.00 20.00 20 10 north sea\n" for at, z in enumerate(levels))
        + "EOD\n"
        for name, levels in (("Top Sand", (1200.5, 1202, "1.0E+37")), ("Base", (1300, 1302, 1304)))
    ),
    "tsurf": 'GOCAD TSurf 1\nHEADER {\nname:Top\n}\nAXIS_UNIT "m" "m" "ft"\nZPOSITIVE Depth\nPROPERTIES dir phi\n'
    "NO_DATA_VALUES -99999 -99999\nESIZES 2 1\nTFACE\nPVRTX 1 1000 2000 1500.5 0 1 0.2\n"
    "PVRTX 2 1100 2000 1510 0 1 -99999\nPVRTX 3 1000 2100 1520 0 1 0.3\nATOM 4 1\nTRGL 4 2 3\nEND\n",
    "pline": "GOCAD PLine 1\nHEADER {\nname:F1\n}\nZPOSITIVE Elevation\n"
    "ILINE\nVRTX 1 1000.5 2000 -5\nVRTX 2 1100 2100 -6\n"
    "SEG 1 2\nILINE\nVRTX 3 1200 2000 -7\nVRTX 4 1300 2100 -8\nSEG 3 4\nEND\n",
    "rms points": 'Discrete Block\nString Tag\n1000.5 2000 1500 6 "Main fault"\n1100 2100 1510 -999 UNDEF\n',
    "rms well": "1.0\nOIL - DRILLED\n007 1000.5 2000 30\n2\nPHIT v/v lin\nZone DISC 1 Upper 5 Lower sand\n"
    "1000.5 2000 70 0.2 1\n1030.5 2000 110 -999 5\n1060.5 2000 150 0.3 -999\n",
    "resinsight": "-- paths\nWELLNAME: 'A 1'\n1000.5 2000 -30 0\n1000.5 2000 470 500\n-999\n"
    "name B-2\n3000 2000 -25 0\n3300 2000 375 500\n",
}
