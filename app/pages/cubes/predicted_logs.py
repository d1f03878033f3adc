"""Predicted logs side by side, and their export."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QWidget

from ....core.messages import tr
from ....core.model import Well
from ....core.progress import Progress
from ....core.project.provenance import provenance
from ....views.scenes.chart import Axis, Chart, Line, Series
from ....views.scenes.report import Block, Paragraph
from ...dialogs import ask
from ...tabs.logs import log_scale
from ..blocks import BlockPage, in_rows
from .blind_charts import error_band

# Wells that are drawn; all are exported. A judgement.
_MOST_TRACKS = 30


class Page(BlockPage):
    """A track for each well, with the 80% band."""

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        wells = self._wells()
        if not on_paper:
            yield self.button_row(export=(tr("Export all as LAS…"), self._export))
        yield Paragraph(tr("The blue line is the cube, with its 80% band. The thin one is the measured log."), "muted")
        scale = log_scale(tuple(wells), wells[0].curves[0].name)
        low, high = np.nanquantile(np.concatenate([well.curves[0].values for well in wells]), [0, 1]).tolist()
        limits = (low / 2, high * 2) if scale.log else (low - (high - low) / 8, high + (high - low) / 8)
        across = Axis(scale.label.removesuffix("_PRED"), scale.unit, log=scale.log, limits=limits)
        yield from in_rows([self._track(well, across) for well in wells[:_MOST_TRACKS]], 5, 440)
        if len(wells) > _MOST_TRACKS:
            yield Paragraph(tr("Wells not drawn here: {count}.", count=len(wells) - _MOST_TRACKS), "muted")

    def _wells(self) -> list[Well]:
        return [part.data for part in self.outcome.parts.values() if isinstance(part.data, Well)]

    def _track(self, well: Well, across: Axis) -> Chart:
        predicted, ours = well.curves[0], self.outcome.report["curves"]
        series: list[Series] = [Line(predicted.values, predicted.md, colour="series0")]
        for curve in well.curves[1:]:
            if curve.name not in ours:
                series.append(Line(curve.values, curve.md, colour="ink", width=0.8))
            elif curve.name.endswith("_ERR"):
                is_log = self.outcome.report["logarithmic"]
                series.insert(0, error_band(curve.md, predicted.values, curve.values, is_log=is_log))
        return Chart(series, across, Axis(tr("Measured depth"), "m", inverted=True), well.name)

    def _export(self) -> None:
        folder = ask.folder(self, tr("Export all as LAS"))
        if folder is None:
            return
        files: dict[Path, Well] = {}
        for number, well in enumerate(self._wells(), 1):
            stem = f"{ask.file_stem(well.name)}_{ask.file_stem(well.curves[0].name)}"
            is_taken = any(stem.casefold() == path.stem.casefold() for path in files)
            files[folder / (f"{stem}_{number}.las" if is_taken else f"{stem}.las")] = well
        taken = sum(path.exists() for path in files)
        question = tr("Files that already exist and would be replaced: {count}. Replace them?", count=taken)
        if taken and not ask.confirm(self, question, tr("Replace")):
            return
        session = self.session
        origin = [f"{title}: {value}" for title, value in provenance(session.contents, self.item.id)]
        session.jobs.start(
            tr("Export {name}", name=self.item.name),
            lambda progress: _write(files, origin, progress),
            lambda _: session.informed.emit(tr("Written: {path}", path=folder)),
        )


def _write(files: Mapping[Path, Well], origin: Sequence[str], progress: Progress) -> None:
    from ....core.formats.las.writing import write_las

    for done, (path, well) in enumerate(files.items()):
        progress.report(done / len(files))
        write_las(path, well, remarks=origin)
