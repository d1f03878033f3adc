"""Finds every sentence that a user can see, by reading the source."""

import ast
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

_MARKERS = {"tr", "message", "translatable"}
_SETTING_TEXTS = {"title", "help", "unit", "unset", "choices"}
_GLUING_METHODS = {"format", "join", "replace", "capitalize", "lower", "upper", "title"}


@dataclass
class Harvest:
    sentences: dict[str, str] = field(default_factory=dict)
    """Each sentence, and where it first stands."""
    glued: list[str] = field(default_factory=list)
    """Places where text is put together before it is translated, so that no catalogue can hold it."""


def gather(files: Iterable[Path]) -> Harvest:
    modules = {path: ast.parse(path.read_text("utf-8"), path) for path in sorted(files)}
    markers = _MARKERS | _error_classes(modules.values())
    harvest = Harvest()
    for path, module in modules.items():
        constants = _constants(module)
        for argument in _marked_arguments(module, markers):
            for text in _alternatives(argument, constants):
                place = f"{path}:{text.lineno}"
                if _is_glued(text):
                    harvest.glued.append(place)
                elif isinstance(text, ast.Constant) and isinstance(text.value, str) and text.value:
                    harvest.sentences.setdefault(text.value, place)
    return harvest


def _error_classes(modules: Iterable[ast.Module]) -> set[str]:
    classes = [node for module in modules for node in ast.walk(module) if isinstance(node, ast.ClassDef)]
    family = {"InterwellError"}
    while heirs := {node.name for node in classes if family & set(map(_name, node.bases))} - family:
        family |= heirs
    return family


def _constants(module: ast.Module) -> dict[str, ast.expr]:
    found = {}
    for node in module.body:
        if isinstance(node, ast.Assign | ast.AnnAssign) and node.value is not None:
            found[_name(node.targets[0] if isinstance(node, ast.Assign) else node.target)] = node.value
    return found


def _marked_arguments(module: ast.Module, markers: set[str]) -> Iterator[ast.expr]:
    for call in ast.walk(module):
        if isinstance(call, ast.Call) and _name(call.func) in markers:
            yield from call.args[:1]
        elif isinstance(call, ast.Call) and _name(call.func) == "setting":
            yield from call.args[1:3]
            yield from (keyword.value for keyword in call.keywords if keyword.arg in _SETTING_TEXTS)


def _alternatives(node: ast.expr, constants: Mapping[str, ast.expr]) -> Iterator[ast.expr]:
    """Whatever the expression may stand for, as far as its own module tells."""
    match node:
        case ast.IfExp():
            parts = [node.body, node.orelse]
        case ast.BoolOp() | ast.Dict():
            parts = node.values
        case ast.Subscript():
            parts = [node.value]
        case ast.Name() if node.id in constants:
            parts = [constants[node.id]]
        case _:
            yield node
            return
    for part in parts:
        yield from _alternatives(part, constants)


def _is_glued(node: ast.expr) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Attribute) and node.func.attr in _GLUING_METHODS
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Mod))


def _name(node: ast.expr) -> str:
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""
