"""A variogram model that the user drags over the wells' variograms, or types."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ....core.errors import DataError
from ....core.geostat.covariance import Covariance, Shape
from ....core.maps.settings import MapSettings, VariogramSettings
from ....core.messages import tr, translatable
from ....core.model import Ellipse
from ....views.scenes.chart import Handle
from ....views.screen.chart_view import ChartView
from ...dialogs.editors import ChoiceEditor, Editor, NumbersEditor
from ...labels import plain_label, plain_tip
from .map_charts import VariogramCharts, azimuth_towards

# In pixels. A judgement.
_CHART_HEIGHT = 290
# The model's editable fields, by their settings' names.
_TITLES = {
    "model": translatable("Model"),
    "smoothness": translatable("Smoothness"),
    "range": translatable("Range"),
    "sill": translatable("Sill"),
    "nugget": translatable("Nugget"),
    "azimuth": translatable("Azimuth"),
    "ratio": translatable("Ratio"),
}
# A range past the chart's edge is dragged by the point of the curve at this share of the chart.
_FARTHEST_HANDLE = 0.8
# The lower limit of the map's setting `ratio`.
_LEAST_RATIO = 0.01


class VariogramEditor(QWidget):
    """The wells' variograms with a model that can be dragged or typed."""

    applied = Signal(object)
    """Carries the map's settings that stand for the model."""

    def __init__(self, charts: VariogramCharts, model: Covariance) -> None:
        super().__init__()
        self.model, self._charts, self._fitted = model, charts, model
        self._grips: dict[str, float] = {}
        self.along, self.across, self.plan = ChartView(), ChartView(), ChartView()
        models = [(key, tr(label)) for key, label in VariogramSettings.hint("model").choices.items() if key != "auto"]
        self.fields: dict[str, Editor] = {
            name: ChoiceEditor(models) if name == "model" else NumbersEditor(None, "") for name in _TITLES
        }
        self.apply_button, self.reset_button = QPushButton(tr("Krige with this model")), QPushButton(tr("Reset"))
        self.apply_button.setProperty("role", "primary")
        self.complaint = plain_label(role="danger")
        self._lay_out()
        for view in (self.along, self.across, self.plan):
            view.handle_moved.connect(self._drag)
            view.handle_dropped.connect(self._drop)
        for field in self.fields.values():
            field.changed.connect(self._typed)
        self.apply_button.clicked.connect(lambda: self.applied.emit(self._settings()))
        self.reset_button.clicked.connect(lambda: self._show(self._fitted))
        self._show(model)

    def _lay_out(self) -> None:
        card = QFrame()
        card.setProperty("role", "picture")
        card.setFixedHeight(_CHART_HEIGHT)
        abreast = QHBoxLayout(card)
        abreast.setContentsMargins(5, 5, 5, 5)
        abreast.setSpacing(0)
        for view in (self.along, self.across, self.plan):
            view.setMinimumWidth(90)
            abreast.addWidget(view, 1)
        controls = QGridLayout()
        controls.setVerticalSpacing(2)
        helps = MapSettings.model_fields | VariogramSettings.model_fields
        for column, (name, field) in enumerate(self.fields.items()):
            field.setToolTip(plain_tip(tr(helps[name].description or "")))
            field.setAccessibleName(tr(_TITLES[name]))
            controls.addWidget(plain_label(tr(_TITLES[name]), "muted"), 0, column)
            controls.addWidget(field, 1, column)
        controls.addWidget(self.apply_button, 1, len(self.fields))
        controls.addWidget(self.reset_button, 1, len(self.fields) + 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(card)
        layout.addLayout(controls)
        layout.addWidget(self.complaint)

    def _show(self, model: Covariance, *, is_typed: bool = False) -> None:
        self.model, charts = model, self._charts
        nugget = Handle("nugget", 0.0, model.nugget, "warning")
        self.along.show_scene(charts.directional(model, across=False, handles=(self._handle("along"), nugget)))
        self.across.show_scene(charts.directional(model, across=True, handles=(self._handle("across"),)))
        self.plan.show_scene(charts.variogram_map(model, with_handle=True))
        if not is_typed:
            values = vars(model.shape) | vars(model) | vars(model.ellipse)
            for name, field in self.fields.items():
                with QSignalBlocker(field):
                    field.set_value(values[name] if name == "model" else _shown(name, model, values[name]))
        self.fields["smoothness"].setEnabled(model.shape.model == "matern")
        self.complaint.hide()
        self.apply_button.setEnabled(True)
        self.reset_button.setEnabled(model != self._fitted)

    def _range(self, key: str) -> float:
        return self.model.range * (self.model.ellipse.ratio if key == "across" else 1.0)

    def _grip(self, key: str) -> float:
        """Where on the curve its handle sits, in ranges."""
        return self._grips.get(key) or min(1.0, _FARTHEST_HANDLE * self._charts.rose.reach / self._range(key))

    def _handle(self, key: str) -> Handle:
        grip = self._grip(key)
        return Handle(key, grip * self._range(key), float(self.model.variogram(grip * self.model.range)))

    def _drag(self, key: str, x: float, y: float) -> None:
        model, ellipse = self.model, self.model.ellipse
        if key == "azimuth":
            model = replace(model, ellipse=replace(ellipse, azimuth=azimuth_towards(x, y)))
        elif key == "nugget":
            total = model.nugget + model.sill
            nugget = min(max(y, 0.0), 0.99 * total)
            model = replace(model, nugget=nugget, sill=total - nugget)
        else:
            grip = self._grips.setdefault(key, self._grip(key))
            dragged = max(x, 0.01 * self._charts.rose.reach) / grip
            sill = max(y - model.nugget, 0.01 * abs(y), 1e-30) / (1 - float(model.shape.correlation(grip)))
            # The range along carries the other with it, so that a circle stays one.
            ratio = ellipse.ratio if key == "along" else min(max(dragged / model.range, _LEAST_RATIO), 1.0)
            along = dragged if key == "along" else model.range
            model = replace(model, range=along, sill=sill, ellipse=replace(ellipse, ratio=ratio))
        self._show(model)

    def _drop(self) -> None:
        self._grips.clear()
        self._show(self.model)

    def _typed(self) -> None:
        try:
            settings = self._settings()
        except DataError as error:
            self.complaint.setText(str(error))
            self.complaint.show()
            self.apply_button.setEnabled(False)
            self.reset_button.setEnabled(True)
            return
        given, ellipse = settings["variogram"], Ellipse(settings["azimuth"] % 180, settings["ratio"])
        shape = Shape(given.model, given.smoothness)
        self._show(Covariance(shape, given.range, given.sill, given.nugget, ellipse), is_typed=True)

    def _settings(self) -> dict[str, Any]:
        """As they stand in the boxes; an empty one is refused like any other that holds no number."""
        typed = {name: "" if field.value() is None else field.value() for name, field in self.fields.items()}
        ellipse = MapSettings.checked(azimuth=typed.pop("azimuth"), ratio=typed.pop("ratio"))
        return {
            "method": "kriging",
            "anisotropy": "none" if ellipse.ratio == 1 else "global",
            "azimuth": ellipse.azimuth,
            "ratio": ellipse.ratio,
            "variogram": VariogramSettings.checked(**typed),
        }


def _shown(name: str, model: Covariance, value: float) -> float:
    """Three digits. A trace of nugget only steadies the Gaussian model's system, and the others do without it."""
    is_trace = name == "nugget" and value < 1e-7 * model.sill
    return 0.0 if is_trace else float(f"{value:.3g}")
