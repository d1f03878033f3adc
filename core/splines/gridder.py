"""The variational spline as a gridder."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..geostat.observations import Observations
from ..maps.gridders.gridder import Gridder, GridderContext
from ..messages import Message, message
from ..model import Ellipse, Floats, Indices, Lattice, Surface
from ..progress import Progress
from .settings import SplineSettings, Stabiliser
from .solver.mesh import Mesh, knots_over, wells_near
from .solver.smoothing import Functional, SmoothingProblem, Spline
from .trend import GridTrend, Trend, cover_notes, stiff_spline
from .tuning import misfit_missed, regularisation_for

# The mesh's size: cells for each well, their limits, and the most for meeting a given misfit. Judgements between detail
# and time.
_CELLS_A_WELL = 25
_FEWEST_CELLS, _MOST_CELLS = 6_400, 160_000
_CELLS_FOR_MISFIT = 60_000
# Up to this many wells, the influence matrix is held and diagonalised. A judgement: the time grows as their cube.
_MOST_WELLS_DENSE = 1200
# The values of λ among which leave-one-out chooses, and the limits of the search for a given misfit. Judgements.
_REGULARISATIONS = 10.0 ** np.arange(-5, 3.1, 0.25)
_REGULARISATION_LIMITS = 1e-9, 1e5
# Fewer wells cannot tell noise from relief, and are interpolated. A judgement.
_FEWEST_WELLS_TO_SMOOTH = 12


def spline_gridder(context: GridderContext, settings: SplineSettings, trend: Surface | None = None) -> Gridder:
    """With its settings bound, this is the `MakeGridder` that a map takes."""
    return SplineGridder(context.lattice, context.ellipse, settings, trend)


@dataclass(frozen=True, eq=False)
class SplineMap:
    """A fitted spline, with the choices that were made for it."""

    spline: Spline
    functional: Functional
    regularisation: float
    _leave_one_out: Callable[[Indices], Floats]
    trend: Trend | None = None
    trend_at_wells: Floats | None = None
    notes: tuple[Message, ...] = ()

    def predict(self, x: Floats, y: Floats) -> Floats:
        """The spline plus the trend, at flat world coordinates."""
        return self.spline.predict(x, y) + (0.0 if self.trend is None else self.trend.predict(x, y))

    def leave_one_out(self, which: Indices) -> Floats:
        """The value at each of these wells without it: exact for few wells, and in up to eight folds for many."""
        return self._leave_one_out(which) + (0.0 if self.trend_at_wells is None else self.trend_at_wells[which])


@dataclass(frozen=True, eq=False)
class SplineGridder:
    """A smoothing spline whose stabiliser and regularisation are chosen by leave-one-out."""

    lattice: Lattice
    ellipse: Ellipse
    settings: SplineSettings
    trend_map: Surface | None = None

    @property
    def title(self) -> Message:
        """The method's name, for the screen."""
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
        detrended = wells if at_wells is None else wells.with_values(wells.values - at_wells)
        near = wells_near(self.lattice, wells)
        fit_some = self._fit_dense if near.sum() <= _MOST_WELLS_DENSE else self._fit_sparse
        found = fit_some(detrended.subset(near), self.lattice.bounds, progress)

        def leave_one_out(which: Indices) -> Floats:
            values = found.predict(wells.x[which], wells.y[which])
            values[near[which]] = found.leave_one_out((np.cumsum(near) - 1)[which[near[which]]])
            return values

        notes = (*self._misfit_notes(found, detrended.subset(near)), *cover_notes(self.trend_map, wells, self.lattice))
        return replace(found, _leave_one_out=leave_one_out, trend=trend, trend_at_wells=at_wells, notes=notes)

    def _trend(self, wells: Observations) -> Trend | None:
        if self.trend_map is not None:
            return GridTrend.of(self.trend_map, wells)
        return stiff_spline(wells, self.lattice) if self.settings.trend == "fitted" else None

    def _fit_dense(self, wells: Observations, bounds: tuple[float, ...], progress: Progress) -> SplineMap:
        mesh = self._mesh(wells, bounds)
        stabilisers: list[Stabiliser] = ["surface", "curvature"]
        stabilisers = [name for name in stabilisers if self.settings.stabiliser in ("auto", name)]
        trials = []
        for stabiliser in stabilisers:
            functional = Functional(stabiliser, self.ellipse, wells.spacing, self.settings.pull)
            problem = SmoothingProblem(mesh, wells, functional, progress.step("", 1 / len(stabilisers)))
            regularisation = self._regularisation(problem, len(wells))
            trials.append((problem.leave_one_out_residuals(regularisation), functional, problem, regularisation))
        errors, functional, problem, regularisation = min(trials, key=lambda trial: float(trial[0] @ trial[0]))
        return SplineMap(
            problem.solve_by_modes(regularisation),
            functional,
            regularisation,
            lambda which: (wells.values - errors)[which],
        )

    def _regularisation(self, problem: SmoothingProblem, wells: int) -> float:
        if self.settings.misfit is not None:
            return regularisation_for(
                lambda regularisation: np.abs(problem.misfits(regularisation)).max(),
                self.settings.misfit,
                1e-3,
                _REGULARISATION_LIMITS,
            )
        if wells < _FEWEST_WELLS_TO_SMOOTH:
            return float(_REGULARISATIONS[0])
        return float(
            min(
                _REGULARISATIONS,
                key=lambda regularisation: np.square(problem.leave_one_out_residuals(regularisation)).sum(),
            )
        )

    def _fit_sparse(self, wells: Observations, bounds: tuple[float, ...], progress: Progress) -> SplineMap:
        """Choose on a patch in the middle of the field, where all pairs can be held, then solve for every well."""
        from_middle = np.hypot(*(wells.places - np.median(wells.places, axis=0)).T)
        patch = wells.subset(np.sort(np.argsort(from_middle)[: _MOST_WELLS_DENSE * 3 // 4]))
        tried = self._fit_dense(patch, (patch.x[0],) * 2 + (patch.y[0],) * 2, progress.step("", 0.3))
        mesh = self._mesh(wells, bounds)
        solve = lru_cache(1)(SmoothingProblem(mesh, wells, tried.functional, progress.step("", 0.7)).solve)
        regularisation = tried.regularisation
        if self.settings.misfit is not None:
            regularisation = regularisation_for(
                lambda regularisation: _largest_misfit(solve(regularisation), wells),
                self.settings.misfit,
                regularisation,
                _REGULARISATION_LIMITS,
            )

        def leave_one_out(which: Indices) -> Floats:
            values, folds = np.empty(len(which)), min(-(-8 * len(which) // len(wells)), 8)
            for fold in range(folds):
                hidden = which[fold::folds]
                rest = wells.subset(np.setdiff1d(np.arange(len(wells)), hidden))
                spline = SmoothingProblem(mesh, rest, tried.functional, progress.step("", 0)).solve(regularisation)
                values[fold::folds] = spline.predict(wells.x[hidden], wells.y[hidden])
            return values

        return SplineMap(solve(regularisation), tried.functional, regularisation, leave_one_out)

    def _mesh(self, wells: Observations, bounds: tuple[float, ...]) -> Mesh:
        fewest = _FEWEST_CELLS if self.settings.misfit is None and wells.faults is None else 2 * _FEWEST_CELLS
        if self.settings.misfit is not None:
            fewest = min(max(self.lattice.rows * self.lattice.columns, fewest), _CELLS_FOR_MISFIT)
        cells = min(max(_CELLS_A_WELL * min(len(wells), _MOST_WELLS_DENSE), 3 * len(wells), fewest), _MOST_CELLS)
        return Mesh(knots_over(np.append(wells.x, bounds[:2]), np.append(wells.y, bounds[2:]), cells), wells.faults)

    def _misfit_notes(self, found: SplineMap, wells: Observations) -> tuple[Message, ...]:
        wanted = self.settings.misfit
        if wanted is None or (reached := _largest_misfit(found.spline, wells)) <= 1.05 * wanted:
            return ()
        return (misfit_missed(wanted, reached),)


def _largest_misfit(spline: Spline, wells: Observations) -> float:
    return float(np.abs(spline.predict(wells.x, wells.y) - wells.values).max())
