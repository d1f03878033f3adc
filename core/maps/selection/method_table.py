"""The table from which the automatic choice was made."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...messages import Message, tr, translatable
from ...model import Table
from ..settings import MapSettings


def method_table(report: Mapping[str, Any], unit: str) -> Table:
    """From a map's report, in the current language: the map itself, each method tried, and the wells' mean."""
    ellipses = MapSettings.hint("anisotropy").choices
    rows = [
        (str(Message.model_validate(tried["title"])), tr(ellipses[tried["anisotropy"]]), tried["rmse"], tried["weight"])
        for tried in report["methods"]
    ]
    if sum(weight > 0 for *_, weight in rows) > 1:
        rows.insert(0, (tr("This map: their weighted mean"), "", report["rmse"], np.nan))
    methods, follows, errors, weights = zip(
        *rows, (tr("Mean of the wells"), "", report["rmse_of_mean"], 0), strict=True
    )
    columns = {
        translatable("Method"): methods,
        translatable("Anisotropy"): follows,
        translatable("Error on wells left out"): np.array(errors),
        translatable("Above the least"): np.round(100 * (np.array(errors) / (min(errors) or np.nan) - 1), 1),
        translatable("Share of the map"): np.round(100 * np.array(weights), 1),
    }
    return Table(columns, {"Error on wells left out": unit, "Above the least": "%", "Share of the map": "%"})
