"""The `interwell` command. Only the chosen command's module is imported, so that each starts quickly."""

import argparse
import importlib
import io
import keyword
import os
import re
import sys
from collections.abc import Sequence
from decimal import Decimal

from ...core.errors import AmbiguousInputError, InterwellError
from ...core.messages import tr, translatable
from ...core.progress import CancelledError

# Exit codes: argparse's for wrong usage, the usual one for a failure, and the shell's for Ctrl+C.
MENDABLE_INPUT = 2
_OUR_FAULT = 1
_INTERRUPTED = 130

COMMANDS = {
    "demo": translatable("make a synthetic field with every kind of result, and open it"),
    "import": translatable("bring files into a project"),
    "run": translatable("compute a new result in a project, or whatever is out of date"),
    "export": translatable("write an item of a project to a file"),
    "info": translatable("say what a file holds"),
    "cube": translatable("build a property cube from seismic and logs"),
    "map": translatable("grid scattered values into a map"),
    "simulate": translatable("make equally likely surfaces through scattered values"),
    "self-test": translatable("check that the window, 3D, computing and saving work on this machine"),
}


def main(words: Sequence[str] | None = None) -> int:
    """Run the command that the words name, or open the window, and return the exit code."""
    words = list(sys.argv[1:] if words is None else words)
    _write_any_alphabet()
    try:
        if language := os.environ.get("INTERWELL_LANGUAGE"):
            from ..language import install_language

            install_language(language)
        is_command = bool(words) and words[0] in COMMANDS
        command = words.pop(0) if is_command else "window"
        module = importlib.import_module(f".{command.replace('-', '_')}{'_' * keyword.iskeyword(command)}", __package__)
        parser = _command_parser(command) if is_command else _main_parser()
        module.add_arguments(parser)
        return module.run(parser.parse_args([_spelled_out(word) for word in words])) or 0
    except AmbiguousInputError as error:
        from .reading_options import advice

        print(f"interwell: {error} {advice(error)}", file=sys.stderr)
        return MENDABLE_INPUT
    except InterwellError as error:
        print(f"interwell: {error}", file=sys.stderr)
        return MENDABLE_INPUT
    except (KeyboardInterrupt, CancelledError):
        print(tr("Stopped. Nothing unfinished was kept."), file=sys.stderr)
        return _INTERRUPTED
    except Exception as error:
        from ..faults import describe_fault

        print(describe_fault(error), file=sys.stderr)
        return _OUR_FAULT


def _spelled_out(word: str) -> str:
    """argparse takes a number such as -1.8e5 for a flag."""
    return format(Decimal(word), "f") if re.fullmatch(r"-\d*\.?\d+[eE][-+]?\d\d?", word) else word


def _command_parser(command: str) -> argparse.ArgumentParser:
    # Abbreviations would become promises that the next new option breaks.
    return argparse.ArgumentParser(prog=f"interwell {command}", description=tr(COMMANDS[command]), allow_abbrev=False)


def _main_parser() -> argparse.ArgumentParser:
    commands = "\n".join(f"  {name:<10} {tr(summary)}" for name, summary in COMMANDS.items())
    return argparse.ArgumentParser(
        prog="interwell",
        description=tr("Model what lies between wells. With no command, the window opens."),
        epilog=tr("commands (each has --help):\n{commands}", commands=commands),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )


def _write_any_alphabet() -> None:
    """Redirected output is UTF-8, since the code page that Windows gives it cannot spell every well's name.

    An encoding that the user asked for is kept, provided that it can spell both languages.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_asked_for = "PYTHONIOENCODING" in os.environ and bool("я".encode(stream.encoding, "ignore"))
            encoding = stream.encoding if stream.isatty() or is_asked_for else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
