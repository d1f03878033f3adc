"""Damaged tables and logs, which must give data or a clear error.

For a long run: `python -m tests.core.formats.text_fuzzing COUNT [FIRST_SEED]`.
"""

import io
import random
import sys
import tempfile
import time
import traceback
import warnings
from functools import cache
from pathlib import Path

import numpy as np
import openpyxl

from interwell.core.errors import InterwellError
from interwell.core.formats.options import ROLE_TITLES, ReadOptions
from interwell.core.formats.reading import read_file
from interwell.core.formats.wells.merging import merge_wells
from interwell.core.model import Head, Well
from tests.core.formats.saved import las

TEXTS = [
    las(
        "".join(f"{100 + k / 2:8.2f} {k * 1.5:8.3f} {k:8.1f}\n" for k in range(14)),
        "GR.API :\nDT.US/M :",
        header="EKB.M 3 :",
    ),
    las("1\n10 5\n2\n20 6\n", "A0.4M0.1N.OHMM :\nГК.мкР/ч :", version="VERS. 1.2 :\nWRAP. YES :", index="TVD.F :"),
    las("1,10\n2,20\n", header="LOC. X = 5 Y = 6 :\nSTRT.M 1 :\nSTOP.M 90 :")
    + "~Inclinometry_Definition\nMD.M :\nDEVI. :\nAZIM. :\n~Inclinometry_Data\n0,0,0\n100,5,30\n",
    "Heads\n\nСкважина;X;Y;Альтитуда;Кп\nA;512 812,8;6546248,9;116,7;0,2\n"
    "12Р;511856,4;6544783,4;80;\nB;511000;6544000;85;0,1\n",
    "Well: A\nKB: 25 m\nMD,INC,AZI,X,Y,TVD\nm,deg,deg,m,m,m\n"
    "0,0,0,900,900,0\n100,30,45,918,918,95\n300,60,S45E,1000,900,250\n",
    "# Unit in depth: m\nBEGIN HEADER\nX\nY\nZ\nTWT picked\nMD\nWell\nEND HEADER\n"
    '1 2 0 0 23 "A"\n1 2 -381 -514 404 "A"\n5 6 -9 -9 30 "B"\n',
    "Well\tSurface\tTVDSS\nA\tTop 1\t-100\n\tBase\t-150\nB\tTop 1\t-90\n",
    "MD DX DY TVD\n0 0 0 0\n100 1 1 99.9\n200 5 5 199\n",
    "X,Y,Facies\n100,200,sand\n500,600,shale\n",
    "Well,Brent,Dunlin\nA,100,150\nB,110,\n",
    "30\t0\n553.6\t0.544\n612.9\t0.607\n683.3\t0.675\n",
    "606554 6080126 -30 0\n606554 6080126 1665 1695\n",
    "Depth,GR,RHOB\n100,50,2.3\n100.5,-999.25,2.4\n101,60,2.5\n",
    "Field\n3\nX m\nY m\nPor %\n1 2 14.5\n30 40 -999.9999\n7 9 13\n",
    "".join(
        f"INLINE : {i} XLINE : {j} {5e5 + 25 * i} {6e6 + 25 * j} {900 + i}.5\n" for i in range(5) for j in range(6)
    ),
]
PIECES = [
    *"\n \t,;|\"'#~.:-0()\x00\x1a\xa0ё٣²", "\r", "1e308", "-1e308", "1e-320", "nan", "inf", "9" * 400,
    "-999.25", "~A\n", "~C\n",
    "BEGIN HEADER\n", "END HEADER\n", "Well: B\n", "MD", "TWT", "Well", "X", "Top", "1,234", "99999999\n", "sep=;\n",
    " " * 3000, "," * 3000, "1 " * 1500, "(" * 500, "\n" * 3000,
]  # fmt: skip


@cache
def _workbook():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in (["Well", "X", "Y", "KB"], ["A", 1.5, 2, 3], ["B", 4, 5, 6]):
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def damaged(chance):
    """A sample with a few cuts, swaps and insertions, in some encoding, and perhaps with bytes changed."""
    text = chance.choice(TEXTS)
    for _ in range(chance.randint(1, 5)):
        at, lines = chance.randrange(len(text) + 1), text.split("\n")
        match chance.randrange(7):
            case 0:
                text = text[:at] + text[at + chance.choice([1, 3, 20, 10**6]) :]
            case 1 | 2:
                text = text[:at] + chance.choice(PIECES) + text[at + chance.randrange(3) :]
            case 3:
                lines[chance.randrange(len(lines))] = chance.choice(chance.choice([text, *TEXTS]).split("\n"))
                text = "\n".join(lines)
            case 4:
                text = text.replace(chance.choice(",; \t.0123\n"), chance.choice(["", *PIECES[:22]]))
            case _:
                words = text.replace(",", " ").replace(";", " ").split() or [""]
                text = text.replace(chance.choice(words), chance.choice(["", *PIECES]), 1)
    content = bytearray(text.encode(chance.choice(["utf-8"] * 4 + ["utf-16", "cp1251", "cp866"]), "replace"))
    kind = chance.random()
    content = bytearray(
        _workbook() if kind < 0.01 else chance.randbytes(chance.randrange(300)) if kind < 0.03 else content
    )
    for _ in range(chance.randint(1, 4) if content and kind < 0.12 else 0):
        content[chance.randrange(len(content))] = chance.randrange(256)
    return bytes(content)


def survives(seed, folder):
    """True for data and False for a clear error. Anything else raises."""
    chance = random.Random(seed)
    path = folder / chance.choice(["A.txt", "tops.csv", "heads.txt"])
    path.write_bytes(damaged(chance))
    role = chance.choice([*[None] * 14, *ROLE_TITLES])
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            reading = read_file(path, ReadOptions(role=role, skip_bad_rows=chance.random() < 0.6))
            wells = merge_wells(reading.wells, {"A": Well("A", Head(1, 2, 30))} if seed % 2 else {}).wells
        except InterwellError as error:
            assert path.name in str(error)
            return False
        for well in wells.values():
            assert all((np.diff(curve.md) > 0).all() and len(curve.md) == len(curve.values) for curve in well.curves)
            assert not well.is_located or np.isfinite([well.path.x, well.path.y, well.path.tvdss]).all()
    return True


def main(count, first=0):
    read, faults, slowest = 0, {}, (0.0, first)
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(first, first + count):
            start = time.process_time()
            try:
                read += survives(seed, Path(folder))
            except Exception as error:
                place = [frame for frame in traceback.extract_tb(error.__traceback__) if ".venv" not in frame.filename][
                    -1
                ]
                faults.setdefault(f"{Path(place.filename).name}:{place.lineno} {type(error).__name__}", []).append(
                    (seed, str(error)[:90])
                )
            slowest = max(slowest, (time.process_time() - start, seed))
    print(f"{count} files, {read} read; the slowest took {slowest[0]:.2f} s (seed {slowest[1]})")
    for fault, cases in faults.items():
        print(f"{len(cases)} × {fault}, first {cases[0]}")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
