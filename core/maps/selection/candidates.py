"""The methods and ellipses that the settings leave open."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from ...geostat.anisotropy.global_ellipse import FEWEST_FOR_ANISOTROPY, Anisotropy
from ...geostat.anisotropy.local_ellipses import LocalEllipses, LocalWindow
from ...geostat.covariance import Covariance, Shape
from ...geostat.kriging import Kriging
from ...geostat.likelihood import FEWEST_TO_FIT, Fit, Likelihood
from ...geostat.observations import Observations
from ...model import Ellipse, Lattice, Surface
from ...progress import Progress
from ...workers import Workers
from ..gridders.averages import InverseDistance, KernelMean
from ..gridders.gridder import Gridder, GridderContext, MakeGridder
from ..settings import MapSettings, Method

AnisotropyKind = Literal["none", "global", "local"]

# The variogram models that are tried, besides the Gaussian. The smoothnesses are a judgement.
_ROUGH = (Shape("exponential"), Shape("spherical"))
_MATERN = (Shape("matern", 1.0), Shape("matern", 1.5), Shape("matern", 2.5))
# Half as many again as one local window holds by default. A judgement.
_FEWEST_FOR_LOCAL = 60
# Past these counts the automatic choice does without them: they are slow, and dense points gain little. Judgements.
_MOST_FOR_LOCAL = 20_000
_MOST_FOR_SPLINE = 5_000


@dataclass(frozen=True)
class Candidate:
    """A gridder, and what it stands for in the settings."""

    method: Method
    anisotropy: AnisotropyKind
    gridder: Gridder
    shape: Shape | None = None
    """Of the variogram, for kriging."""


@dataclass(frozen=True, eq=False)
class Candidates:
    """Fits variograms and local ellipses as they are asked for."""

    wells: Observations
    settings: MapSettings
    anisotropy: Anisotropy
    lattice: Lattice
    workers: Workers
    progress: Progress
    drift: Surface | None = None
    spline: MakeGridder | None = None

    def __iter__(self) -> Iterator[Candidate]:
        settings, kinds = self.settings, self.anisotropy_kinds
        if self.wells.is_flat:
            yield Candidate("kriging", "none", Kriging(self.anisotropy.covariance, self.drift))
            return
        if settings.method in ("auto", "kriging"):
            for kind in kinds:
                local = self.local_ellipses if kind == "local" else None
                for covariance in self._covariances(kind):
                    kriging = Kriging(covariance, self.drift, local, settings.neighbours)
                    yield Candidate("kriging", kind, kriging, covariance.shape)
        if settings.method == "auto" and (self.drift is not None or len(self.wells) < FEWEST_TO_FIT):
            return
        for kind in kinds:
            shape = self.local_ellipses if kind == "local" else self.ellipse(kind)
            if settings.method in ("auto", "idw"):
                yield Candidate("idw", kind, InverseDistance(shape, settings.power, settings.neighbours))
            if settings.method in ("auto", "kernel"):
                width = settings.width if settings.regional_trend == "none" else None
                yield Candidate("kernel", kind, KernelMean(shape, width, settings.neighbours))
        suits_spline = len(self.wells) <= _MOST_FOR_SPLINE and not settings.unlike_axes
        if self.spline is not None and (settings.method == "spline" or (settings.method == "auto" and suits_spline)):
            # A spline cannot turn its ellipse.
            kind = "global" if "global" in kinds or (kinds == ["local"] and self.anisotropy.significant) else "none"
            context = GridderContext(self.lattice, self.ellipse(kind), self.anisotropy.covariance)
            yield Candidate("spline", kind, self.spline(context))

    @cached_property
    def anisotropy_kinds(self) -> list[AnisotropyKind]:
        """The kinds of anisotropy to try."""
        settings = self.settings
        if settings.anisotropy != "auto":
            return [settings.anisotropy]
        if settings.azimuth is not None or settings.ratio is not None:
            return ["global"]
        kinds: list[AnisotropyKind] = ["none", "global"] if self.anisotropy.significant else ["none"]
        can_turn = _FEWEST_FOR_LOCAL <= len(self.wells) <= _MOST_FOR_LOCAL and not self.wells.is_collinear
        return [*kinds, "local"] if can_turn and settings.method in ("auto", "idw", "kernel") else kinds

    def ellipse(self, kind: AnisotropyKind) -> Ellipse:
        """The global ellipse in use, or a circle."""
        if kind != "global":
            return Ellipse()
        settings, found = self.settings, self.anisotropy
        ellipse = found.by_kernel if settings.published else found.shrunk if found.significant else found.estimate
        azimuth = ellipse.azimuth if settings.azimuth is None else settings.azimuth % 180
        return Ellipse(azimuth, settings.ratio or ellipse.ratio)

    @cached_property
    def local_ellipses(self) -> LocalEllipses:
        """Fitted once, for every candidate that follows them."""
        window = LocalWindow(self.settings.local_count, self.settings.local_radius, not self.settings.published)
        return LocalEllipses.fit(self.wells, window, self.progress.step("", 0.2))

    def _covariances(self, kind: AnisotropyKind) -> list[Covariance]:
        """One for each shape; under local ellipses, which are slow, the first and the likeliest."""
        fits = self._global_fits if kind == "global" else self._isotropic_fits
        if kind == "local":
            fits = list(dict.fromkeys([fits[0], min(fits, key=lambda fit: fit.deviance)]))
        return [fit.covariance for fit in fits]

    @cached_property
    def _isotropic_fits(self) -> list[Fit]:
        return self._fits(Ellipse())

    @cached_property
    def _global_fits(self) -> list[Fit]:
        return self._fits(self.ellipse("global"))

    def _fits(self, ellipse: Ellipse) -> list[Fit]:
        given = self.settings.variogram
        values = {name: value for name in ("range", "sill", "nugget") if (value := getattr(given, name)) is not None}
        if len(values) == 3:
            return [Fit(Covariance(shape, **values, ellipse=ellipse), 0.0) for shape in self._shapes()]
        relative_nugget = (
            given.nugget / given.sill if given.nugget and given.sill else 0.0 if given.nugget == 0 else None
        )

        def fit(likelihood: Likelihood, shape: Shape) -> Fit:
            found = likelihood.fit(shape, ellipse, range=given.range, relative_nugget=relative_nugget)
            return Fit(replace(found.covariance, **values), found.deviance)

        return list(
            self.workers.local.map(fit, Likelihood(self.wells, ellipse), self._shapes(), self.progress.step("", 0.4))
        )

    def _shapes(self) -> tuple[Shape, ...]:
        given = self.settings.variogram
        if given.model == "matern":
            return _MATERN if given.smoothness is None else (Shape("matern", given.smoothness),)
        if given.model != "auto":
            return (Shape(given.model),)
        # Smooth models swing wide where a few wells, or a line of them, do not hold them down.
        if len(self.wells) < FEWEST_TO_FIT or self.wells.is_collinear:
            return _ROUGH[:1]
        if len(self.wells) < FEWEST_FOR_ANISOTROPY:
            return _ROUGH[0], _MATERN[0]
        return (*_ROUGH, *_MATERN, Shape("gaussian"))
