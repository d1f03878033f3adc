"""`interwell info`: what a file holds, in its own units."""

import argparse
import json
from pathlib import Path
from typing import Any

from ...core.formats.description import describe
from ...core.formats.options import ROLE_TITLES
from ...core.messages import tr
from .reading_options import add_reading_options, reading_options
from .terminal import print_notes, strict_json

# Of a list, in the text for people; a judgement.
_MOST_SHOWN = 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's file and flags."""
    parser.add_argument("file", type=Path, metavar="FILE", help=tr("any file that Interwell imports"))
    parser.add_argument("--json", action="store_true", help=tr("print JSON, for scripts"))
    parser.add_argument(
        "--at", nargs=2, type=float, metavar=("X", "Y"), help=tr("for a grid, the nearest node's value")
    )
    parser.add_argument("--role", choices=list(ROLE_TITLES), help=tr("read the file as this"))
    parser.add_argument("--domain", choices=("time", "depth"), help=tr("of a SEG-Y file that does not say"))
    add_reading_options(parser, seismic=True)


def run(arguments: argparse.Namespace) -> None:
    """Print the file's facts, for people or as JSON."""
    options = reading_options(arguments).changed(role=arguments.role)
    facts, notes = describe(arguments.file, options, arguments.at)
    if arguments.json:
        print(json.dumps(strict_json({**facts, "warnings": notes}), indent=2))
    else:
        width = max(map(len, facts))
        for name, value in strict_json(facts).items():
            print(f"{name.replace('_', ' '):<{width}}  " + f"\n{'':<{width}}  ".join(_lines(value)))
    print_notes(notes)


def _lines(value: Any) -> list[str]:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        rows = [list(value[0]), *([_text(cell) for cell in row.values()] for row in value)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]
    if isinstance(value, dict):
        return [f"{name}: {_text(entry)}" for name, entry in value.items()]
    if isinstance(value, list):
        return [", ".join(map(_text, value[:_MOST_SHOWN])) + (", …" if len(value) > _MOST_SHOWN else "")]
    return [_text(value)]


def _text(value: Any) -> str:
    return "-" if value in (None, "") else f"{value:.10g}" if isinstance(value, float) else str(value)
