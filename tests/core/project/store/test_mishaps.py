import json
import shutil
from contextlib import suppress

import pytest

from interwell.core.project.project import Project
from interwell.core.project.store.journal import Journal
from interwell.core.project.store.manifest import Manifest

from .mishaps import survive_mishaps


def test_no_sequence_of_work_and_mishaps_loses_or_changes_an_item(tmp_path):
    happened = survive_mishaps(tmp_path, 10)
    assert {"rerun", "undo", "delete", "kill within", "lose", "damage", "roll back", "conflict"} <= happened.keys()


def test_it_would_catch_the_removal_of_what_the_manifest_does_not_list(tmp_path):
    def open_as_version_1_did(folder):
        with suppress(OSError, ValueError):
            listed = {item["revision"] for item in json.loads((folder / "interwell.json").read_bytes())["items"]}
            for place in folder.glob("data/*"):
                if place.name not in listed:
                    shutil.rmtree(place)
        return Project(folder)

    with pytest.raises(AssertionError, match="damaged or missing"):
        survive_mishaps(tmp_path, 10, opener=open_as_version_1_did)


def test_it_would_catch_a_deleted_item_coming_back(tmp_path, monkeypatch):
    monkeypatch.setattr(Journal, "read", lambda _: Manifest())
    with pytest.raises(AssertionError, match="seed"):
        survive_mishaps(tmp_path, 10)
