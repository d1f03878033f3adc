"""The flags that settle how files are read, and advice on which one an ambiguous file needs."""

import argparse
from typing import Any, get_args

from ...core.errors import AmbiguousInputError, DataError
from ...core.formats.options import Meaning, ReadOptions
from ...core.formats.segy_options import Corner, SegyOptions
from ...core.messages import tr
from ...core.settings import Settings

# The fields of `ReadOptions` that are flags of the same name.
_TABLE_OPTIONS = (
    "encoding",
    "separator",
    "decimal",
    "sheet",
    "well",
    "depth_unit",
    "map_unit",
    "crs",
    "time_unit",
    "travel",
    "depth_reference",
    "positive",
    "nulls",
    "swap_xy",
    "skip_bad_rows",
)
# A command declares these itself, since they are part of its contract or of its recipe.
_DECLARED_BY_COMMANDS = ("domain", "datum")
# The fields of `SegyOptions` whose flags have other names.
_SEISMIC_FLAGS = {"depth_unit": "seismic_depth_unit", "interval": "sample_interval", "corners": "corner"}
# In the message about an ambiguous file; a judgement.
_MOST_ANSWERS_SHOWN = 6


def add_reading_options(parser: argparse.ArgumentParser, *, seismic: bool = False) -> None:
    """Declare the flags that settle how files are read; with `seismic`, those for SEG-Y too."""
    group = parser.add_argument_group(tr("reading files"), tr("These settle only what a file does not itself state."))
    meanings = ", ".join(get_args(Meaning))
    group.add_argument(
        "--column",
        action="append",
        default=[],
        dest="column_meanings",
        metavar="MEANING=NAME",
        help=tr("the column, by name or number, that holds one of: {meanings}", meanings=meanings),
    )
    group.add_argument(
        "--same-well", action="append", default=[], metavar="NAME=WELL", help=tr("take this name to mean that well")
    )
    for name in _TABLE_OPTIONS:
        add_setting_flag(group, ReadOptions, name, name)
    if seismic:
        group = parser.add_argument_group(tr("reading SEG-Y"))
        for name in SegyOptions.model_fields:
            if name not in (*_DECLARED_BY_COMMANDS, "corners"):
                add_setting_flag(group, SegyOptions, name, _SEISMIC_FLAGS.get(name, name))
        group.add_argument(
            "--corner",
            action="append",
            nargs=4,
            metavar=("INLINE", "CROSSLINE", "X", "Y"),
            help=tr(SegyOptions.model_fields["corners"].description or ""),
        )


def reading_options(arguments: argparse.Namespace) -> ReadOptions:
    """For all of a command's files at once; its `segy` field is for the seismic."""
    given = {name: value for name, value in vars(arguments).items() if value is not None}
    segy = {name: given[flag] for name in SegyOptions.model_fields if (flag := _SEISMIC_FLAGS.get(name, name)) in given}
    if "corners" in segy:
        corners = (dict(zip(Corner.model_fields, values, strict=True)) for values in segy["corners"])
        segy["corners"] = tuple(Corner.checked(**corner) for corner in corners)
    return ReadOptions.checked(
        **{name: given[name] for name in _TABLE_OPTIONS if name in given},
        columns=_pairs(given.get("column_meanings", []), "--column"),
        same_wells=_pairs(given.get("same_well", []), "--same-well"),
        segy=SegyOptions.checked(**segy),
        shared=True,
    )


def advice(error: AmbiguousInputError) -> str:
    """The flag that answers the question."""
    group, _, name = error.option.rpartition(".")
    if group == "columns":
        return tr("Use {flags}.", flags="--value NAME" if name == "value" else f"--column {name}=NAME")
    flag = _flag(_SEISMIC_FLAGS.get(name, name) if group == "segy" else name)
    if name == "corners" or not error.answers or any(answer is True for answer in error.answers):
        return tr("Use {flags}.", flags=flag) if name else ""
    answers = list(error.answers.items())[:_MOST_ANSWERS_SHOWN]
    flags = [f"{flag} {value}" + (f" [{label}]" if str(label) != str(value) else "") for value, label in answers]
    return tr("Use one of: {flags}.", flags="; ".join(flags))


def add_setting_flag(group: Any, settings: type[Settings], name: str, flag: str) -> None:
    """A flag that takes its choices and its help from a field of the settings."""
    field, choices = settings.model_fields[name], list(settings.hint(name).choices)
    shape = {"action": "store_true"} if field.annotation is bool else {"choices": choices or None}
    group.add_argument(_flag(flag), help=tr(field.description or "").replace("%", "%%"), **shape)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _pairs(words: list[str], flag: str) -> dict[str, str]:
    if wrong := next((word for word in words if "=" not in word), None):
        raise DataError("{flag} {value} needs an equals sign between its two names.", flag=flag, value=wrong)
    return {name.strip(): value.strip() for name, _, value in (word.partition("=") for word in words)}
