"""Joining what several manifests say, and saying what an edit changed.

Each revision and each setting is a last-writer-wins register, so manifests can be merged in any order, and any number
of times, with one result. A revision that a manifest lacks is simply one of which it has no news.
"""

import time
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from pydantic import JsonValue

from ...model.names import vacant_name
from .manifest import Item, Manifest, Record, Setting, Stamp


def merged(*manifests: Manifest) -> Manifest:
    """The latest word on each revision and setting; of equals, the first."""
    records: dict[str, Record] = {}
    settings: dict[str, Setting] = {}
    for manifest in manifests:
        news = news_in(manifest, Manifest(records, settings))
        records |= news.records
        settings |= news.settings
    return Manifest(records, settings)


def news_in(manifest: Manifest, known: Manifest) -> Manifest:
    """The part of `manifest` that is later than what is known."""
    return Manifest(
        {
            revision: record
            for revision, record in manifest.records.items()
            if revision not in known.records or _rank(record.stamp) > _rank(known.records[revision].stamp)
        },
        {
            name: setting
            for name, setting in manifest.settings.items()
            if name not in known.settings or setting.clock > known.settings[name].clock
        },
    )


def without_clashes(manifest: Manifest) -> Manifest:
    """Where two sides changed one item, or gave one name, keep both.

    The later revision keeps the id, and the other becomes an item of its own. The second of a name is numbered.
    """
    stamps = {item.revision: manifest.records[item.revision].stamp for item in manifest.items}
    by_age = sorted(manifest.items, key=lambda item: (_rank(stamps[item.revision]), item.made_at, item.revision))
    holders = {item.id: item.revision for item in by_age}
    names: dict[str, set[str]] = defaultdict(set)
    for item in manifest.items:
        names[item.role].add(item.name)
    records, namers = dict(manifest.records), dict[tuple[str, str], Stamp]()
    for item in sorted(manifest.items, key=lambda item: holders[item.id] != item.revision):
        stamp, changes = stamps[item.revision], {}
        if holders[item.id] != item.revision:
            changes["id"] = item.revision
        namer = namers.setdefault((item.role, item.name), stamp)
        # One writer may have meant its two equal names, as when a grid is made a horizon.
        if namer is not stamp and (changes or namer.writer != stamp.writer or stamp.clock < 0):
            changes["name"] = vacant_name(item.name, names[item.role])
            names[item.role].add(changes["name"])
        if changes:
            amended = stamp.model_copy(update={"amended": stamp.amended + 1})
            records[item.revision] = Record(amended, item.model_copy(update=changes))
    return Manifest(records, manifest.settings)


def step_to(
    items: Iterable[Item], settings: Mapping[str, JsonValue], known: Manifest, writer: str, unseen: Collection[str]
) -> Manifest:
    """The records that turn what is known into these items and settings. An `unseen` revision is not retired."""
    clock, records = next_clock(known), {}
    wanted = {item.revision: item for item in items}
    orders = {item.id: known.records[item.revision].stamp.order for item in known.items}
    last = max((record.stamp.order for record in known.records.values()), default=-1)
    for item in known.items:
        if item.revision not in wanted and item.revision not in unseen:
            records[item.revision] = Record(Stamp(state="retired", clock=clock, writer=writer, order=orders[item.id]))
    for revision, item in wanted.items():
        before = known.records.get(revision)
        if before is None or before.item != item:
            order = before.stamp.order if before else orders.get(item.id, last + 1)
            records[revision] = Record(Stamp(clock=clock, writer=writer, order=order), item)
            last = max(last, order)
    changed = {
        name: Setting(value=settings.get(name), clock=clock)
        for name in {*settings, *known.settings}
        if settings.get(name) != known.settings.get(name, Setting()).value
    }
    return Manifest(records, changed)


def next_clock(known: Manifest) -> int:
    """The time, unless another machine's clock, or this one's earlier, ran ahead of it."""
    clocks = [record.stamp.clock for record in known.records.values()] + [s.clock for s in known.settings.values()]
    return max(time.time_ns() // 1000, max(clocks, default=0) + 1)


def _rank(stamp: Stamp) -> tuple[int, int, bool, str]:
    """In a tie, keeping beats deleting."""
    return stamp.clock, stamp.amended, stamp.state == "live", stamp.writer
