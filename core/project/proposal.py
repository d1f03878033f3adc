"""The settings that a new recipe starts with: the same in a dialog and in a script."""

import typing
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from pydantic.fields import FieldInfo

from ..errors import DataError, InterwellError
from ..messages import tr
from ..model import Points, Surface, SurfaceStack
from ..settings import Hint, Settings, is_settings
from .contents import Contents
from .recipes.base import Recipe, Reference
from .recipes.catalogue import recipe_classes
from .recipes.needs import Need, need_of

# The roles of which a new recipe takes all that the project has.
_TAKEN_TOGETHER = ("well", "horizon")
# A judgement of how many items are read in search of one that suits another input.
_MOST_TRIED = 30


def input_fields(kind: type[Recipe]) -> Iterator[tuple[str, FieldInfo, tuple[str, ...]]]:
    """Name, field and accepted roles of each input, the main one first."""
    return ((name, info, kind.hint(name).roles) for name, info in kind.model_fields.items() if kind.hint(name).roles)


def fitting(kind: type[Settings], field: str, contents: Contents, candidates: Sequence[Reference]) -> list[Reference]:
    """Those that the input can take: first what is known to fit, and then what might once its facts are given."""
    if (need := need_of(kind, field)) is None:
        return list(candidates)
    ranks = {reference: _rank(need, contents, reference) for reference in candidates}
    return [reference for wanted in (0, 1) for reference, rank in ranks.items() if rank == wanted]


def unsettled(recipe: Recipe, contents: Contents) -> list[Reference]:
    """The inputs about whose values the user must be asked."""
    given = ((getattr(recipe, name), need_of(type(recipe), name)) for name, _, _ in input_fields(type(recipe)))
    return [each for each, need in given if each and need and need.domain and _rank(need, contents, each) != 0]


def lacking(kind: type[Recipe], contents: Contents) -> str:
    """A sentence that says what must be imported or computed first; empty when the job can be set up."""
    wanted = [
        _wanted_title(info, roles)
        for _, info, roles in input_fields(kind)
        if _is_needed(info) and not contents.references(*roles)
    ]
    if wanted:
        return tr("“{action}” needs what the project does not have yet: {items}.", action=tr(kind.title), items=wanted)
    if not contents.references(*(role for _, _, roles in input_fields(kind) for role in roles)):
        return tr("“{action}” needs data. Import some files first.", action=tr(kind.title))
    return ""


def first_values(
    kind: type[Recipe],
    contents: Contents,
    given: Mapping[str, Any],
    in_view: Sequence[Reference] = (),
    unticked: Collection[Reference] = (),
) -> dict[str, Any]:
    """Likely inputs, improved by the recipe's own proposal. What is `given` stands."""
    values = dict(given)
    for position, (name, info, roles) in enumerate(input_fields(kind)):
        if name in values:
            continue
        if typing.get_origin(info.annotation) is tuple:
            if usual := set(_TAKEN_TOGETHER).intersection(roles):
                values[name] = tuple(each for each in contents.references(*usual) if each not in unticked)
        elif _is_needed(info) or position == 0:
            likely = fitting(kind, name, contents, _by_likelihood(roles, contents, in_view))
            unused = [each for each in likely if each not in values.values()]
            if values.keys() & {other for other, _, accepted in input_fields(kind) if accepted == roles}:
                # Two inputs of one kind, such as maps to subtract, must suit each other.
                suiting = (each for each in unused[:_MOST_TRIED] if _can_run(kind, values | {name: each}, contents))
                unused = [*islice(suiting, 1), *unused]
            values[name] = next(iter(unused or likely or contents.references(*roles)), None)
    return _merged(kind.proposed(contents.workspace, values), given)


def propose(kind: type[Recipe], contents: Contents, **settings: Any) -> Recipe:
    """The recipe that its dialog would run, with these settings changed. Nested ones go by their own names."""
    if lack := lacking(kind, contents):
        raise DataError("{reason}", reason=lack)
    values = first_values(kind, contents, nested(kind, settings))
    options = kind.unchecked(values).options(contents.workspace)
    for path, info in _fields(kind):
        words = options.get(path[-1])
        if words and info.annotation is str and not _value_at(values, path):
            values = _merged(values, _branch(path, words[0]))
    return kind.checked(**values)


def offered_settings(kind: type[Settings]) -> Iterator[tuple[str, FieldInfo, Hint]]:
    """The settings that a dialog shows, in its order."""
    for name, info in kind.model_fields.items():
        if is_settings(info.annotation):
            yield from offered_settings(info.annotation)
        elif info.title:
            yield name, info, kind.hint(name)


def setting_paths(kind: type[Settings]) -> dict[str, tuple[str, ...]]:
    """Each setting by its own name, with the groups that lead to it."""
    return {path[-1]: path for path, _ in sorted(_fields(kind), key=lambda field: -len(field[0]))}


def nested(kind: type[Settings], settings: Mapping[str, Any]) -> dict[str, Any]:
    """Put each setting in the group that holds it."""
    paths = setting_paths(kind)
    values: dict[str, Any] = {}
    for name, value in settings.items():
        if name not in paths:
            raise DataError("There is no setting {name}. Choose among: {names}.", name=name, names=sorted(paths))
        values = _merged(values, _branch(paths[name], value))
    return values


def _fields(kind: type[Settings]) -> Iterator[tuple[tuple[str, ...], FieldInfo]]:
    for name, info in kind.model_fields.items():
        yield (name,), info
        if is_settings(info.annotation):
            yield from (((name, *path), inner) for path, inner in _fields(info.annotation))


def _branch(path: tuple[str, ...], value: Any) -> dict[str, Any]:
    return {path[0]: _branch(path[1:], value) if path[1:] else value}


def _value_at(values: Any, path: tuple[str, ...]) -> Any:
    for name in path:
        values = dict(values or {}).get(name)
    return values


def _merged(values: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(values)
    for name, change in changes.items():
        is_group = isinstance(change, Mapping) and isinstance(merged.get(name), Mapping | Settings)
        merged[name] = _merged(dict(merged[name]), change) if is_group else change
    return merged


def _rank(need: Need, contents: Contents, reference: Reference) -> int | None:
    """0 if it is known to fit, 1 if it may, and None if it cannot."""
    try:
        data = contents.load(reference)
        if not isinstance(data, Surface | SurfaceStack | Points):
            return None
        need.require(data, "")
    except InterwellError:
        return None
    if need.is_settled_by(data.measure):
        return 0
    # Only a map or realizations of a table can be a structure unawares; other results know what they are.
    item = contents.item(reference)
    is_of_table = item.recipe and item.recipe.settings.get("source") == "points"
    is_main = bool(is_of_table and reference == item.reference(item.parts[0]))
    return 1 if data.measure.is_structure or not item.recipe or is_main else None


def _can_run(kind: type[Recipe], values: Mapping[str, Any], contents: Contents) -> bool:
    try:
        kind.checked(**values).size(contents.workspace)
    except InterwellError:
        return False
    return True


def _is_needed(info: FieldInfo) -> bool:
    return info.is_required() or info.annotation is str


def _wanted_title(info: FieldInfo, roles: tuple[str, ...]) -> str:
    if maker := recipe_classes().get(roles[0]):
        return tr("a result of “{action}”", action=tr(maker.title))
    return tr(info.title or "")


def _by_likelihood(roles: tuple[str, ...], contents: Contents, in_view: Sequence[Reference]) -> list[Reference]:
    """The first role is the usual one; within a role, what is on screen comes first."""
    in_view = [*in_view, *(reference.partition("/")[0] for reference in in_view)]
    found = []
    for role in roles:
        candidates = contents.references(role)
        found += [reference for reference in in_view if reference in candidates] + candidates
    return found
