"""The variational spline as a gridder."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..geostat.observations import Observations
from ..maps.gridders.gridder import Findings, Gridder
from ..messages import Message, message
from ..model import Ellipse, Floats, Indices, Lattice, Surface
from ..progress import Progress
from .settings import SplineSettings, Stabiliser
from .solver.mesh import Mesh, knots_over, wells_near
from .solver.smoothing import Form, Smoothing, Spline
from .trend import GridTrend, Trend, cover_notes, stiff_spline
from .tuning import misfit_missed, slack_for

_CELLS_A_WELL = 25
_FEWEST_CELLS, _MOST_CELLS = 6_400, 160_000
_CELLS_FOR_MISFIT = 60_000
_MOST_WELLS_PAIRED = 1200
_SLACKS = 10.0 ** np.arange(-5, 3.1, 0.25)
_SLACK_LIMITS = 1e-9, 1e5
_FEWEST_WELLS_TO_SMOOTH = 12


def spline_gridder(findings: Findings, settings: SplineSettings, trend: Surface | None = None) -> Gridder:
    return SplineGridder(findings.lattice, findings.ellipse, settings, trend)


@dataclass(frozen=True, eq=False)
class SplineMap:
    """A fitted spline, with the choices that were made for it."""

    spline: Spline
    form: Form
    slack: float
    _left_out: Callable[[Indices], Floats]
    trend: Trend | None = None
    trend_at_wells: Floats | None = None
    notes: tuple[Message, ...] = ()

    def predict(self, x: Floats, y: Floats) -> Floats:
        return self.spline.predict(x, y) + (0.0 if self.trend is None else self.trend.predict(x, y))

    def left_out(self, which: Indices) -> Floats:
        return self._left_out(which) + (0.0 if self.trend_at_wells is None else self.trend_at_wells[which])


@dataclass(frozen=True, eq=False)
class SplineGridder:
    lattice: Lattice
    ellipse: Ellipse
    settings: SplineSettings
    trend_map: Surface | None = None

    @property
    def title(self) -> Message:
        match self.settings.stabiliser:
            case "surface":
                return message("Spline of minimum surface")
            case "curvature":
                return message("Spline of minimum curvature")
        return message("Spline")

    def fit(self, wells: Observations, progress: Progress) -> SplineMap:
        """Take off the trend, choose the stabiliser and the data's weight, and solve."""
        trend = self._trend(wells)
        at_wells = None if trend is None else trend.predict(wells.x, wells.y)
        departures = wells if at_wells is None else wells.with_values(wells.values - at_wells)
        near = wells_near(self.lattice, wells)
        fit_some = self._fit_few if near.sum() <= _MOST_WELLS_PAIRED else self._fit_many
        found = fit_some(departures.subset(near), self.lattice.bounds, progress)

        def left_out(which: Indices) -> Floats:
            values = found.predict(wells.x[which], wells.y[which])
            values[near[which]] = found.left_out((np.cumsum(near) - 1)[which[near[which]]])
            return values

        notes = (*self._misfit_notes(found, departures.subset(near)), *cover_notes(self.trend_map, wells, self.lattice))
        return replace(found, _left_out=left_out, trend=trend, trend_at_wells=at_wells, notes=notes)

    def _trend(self, wells: Observations) -> Trend | None:
        if self.trend_map is not None:
            return GridTrend.of(self.trend_map, wells)
        return stiff_spline(wells, self.lattice) if self.settings.trend == "fitted" else None

    def _fit_few(self, wells: Observations, bounds: tuple[float, ...], progress: Progress) -> SplineMap:
        mesh = self._mesh(wells, bounds)
        stabilisers: list[Stabiliser] = ["surface", "curvature"]
        stabilisers = [name for name in stabilisers if self.settings.stabiliser in ("auto", name)]
        trials = []
        for stabiliser in stabilisers:
            form = Form(stabiliser, self.ellipse, wells.spacing, self.settings.pull)
            smoothing = Smoothing(mesh, wells, form, progress.step("", 1 / len(stabilisers)))
            slack = self._slack(smoothing, len(wells))
            trials.append((smoothing.left_out_errors(slack), form, smoothing, slack))
        errors, form, smoothing, slack = min(trials, key=lambda trial: float(trial[0] @ trial[0]))
        return SplineMap(smoothing.solve_by_modes(slack), form, slack, lambda which: (wells.values - errors)[which])

    def _slack(self, smoothing: Smoothing, wells: int) -> float:
        if self.settings.misfit is not None:
            return slack_for(
                lambda slack: np.abs(smoothing.misfits(slack)).max(), self.settings.misfit, 1e-3, _SLACK_LIMITS
            )
        if wells < _FEWEST_WELLS_TO_SMOOTH:
            return float(_SLACKS[0])
        return float(min(_SLACKS, key=lambda slack: np.square(smoothing.left_out_errors(slack)).sum()))

    def _fit_many(self, wells: Observations, bounds: tuple[float, ...], progress: Progress) -> SplineMap:
        """Choose on a patch in the middle of the field, where all pairs can be held, then solve for every well."""
        from_middle = np.hypot(*(wells.places - np.median(wells.places, axis=0)).T)
        patch = wells.subset(np.sort(np.argsort(from_middle)[: _MOST_WELLS_PAIRED * 3 // 4]))
        tried = self._fit_few(patch, (patch.x[0],) * 2 + (patch.y[0],) * 2, progress.step("", 0.3))
        mesh = self._mesh(wells, bounds)
        solve = lru_cache(1)(Smoothing(mesh, wells, tried.form, progress.step("", 0.7)).solve)
        slack = tried.slack
        if self.settings.misfit is not None:
            slack = slack_for(
                lambda slack: _largest_misfit(solve(slack), wells), self.settings.misfit, slack, _SLACK_LIMITS
            )

        def left_out(which: Indices) -> Floats:
            values, folds = np.empty(len(which)), min(-(-8 * len(which) // len(wells)), 8)
            for fold in range(folds):
                hidden = which[fold::folds]
                rest = wells.subset(np.setdiff1d(np.arange(len(wells)), hidden))
                spline = Smoothing(mesh, rest, tried.form, progress.step("", 0)).solve(slack)
                values[fold::folds] = spline.predict(wells.x[hidden], wells.y[hidden])
            return values

        return SplineMap(solve(slack), tried.form, slack, left_out)

    def _mesh(self, wells: Observations, bounds: tuple[float, ...]) -> Mesh:
        fewest = _FEWEST_CELLS if self.settings.misfit is None and wells.faults is None else 2 * _FEWEST_CELLS
        if self.settings.misfit is not None:
            fewest = min(max(self.lattice.rows * self.lattice.columns, fewest), _CELLS_FOR_MISFIT)
        cells = min(max(_CELLS_A_WELL * min(len(wells), _MOST_WELLS_PAIRED), 3 * len(wells), fewest), _MOST_CELLS)
        return Mesh(knots_over(np.append(wells.x, bounds[:2]), np.append(wells.y, bounds[2:]), cells), wells.faults)

    def _misfit_notes(self, found: SplineMap, wells: Observations) -> tuple[Message, ...]:
        wanted = self.settings.misfit
        if wanted is None or (reached := _largest_misfit(found.spline, wells)) <= 1.05 * wanted:
            return ()
        return (misfit_missed(wanted, reached),)


def _largest_misfit(spline: Spline, wells: Observations) -> float:
    return float(np.abs(spline.predict(wells.x, wells.y) - wells.values).max())
