"""Running and finished jobs, each with its progress, time left and a cancel button."""

from PySide6.QtWidgets import QFrame, QGridLayout, QProgressBar, QScrollArea, QVBoxLayout, QWidget

from ...core.messages import tr
from ..jobs import Job, Jobs
from ..labels import icon_button, plain_label, set_role

# More steps than a bar has pixels, so that it moves smoothly.
_BAR_STEPS = 1000
# A judgement; older finished jobs leave the list.
_MOST_FINISHED_SHOWN = 20


class JobRow(QFrame):
    """One job's progress, and the button that cancels it."""

    def __init__(self, job: Job, jobs: Jobs) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.job = job
        self.state = plain_label(role="help")
        self.bar = QProgressBar(maximum=_BAR_STEPS, textVisible=False)
        self.bar.setMaximumHeight(6)
        self.cancel_button = icon_button("close", tr("Cancel"))
        self.cancel_button.clicked.connect(lambda: jobs.cancel(job))
        layout = QGridLayout(self)
        layout.setContentsMargins(8, 4, 4, 6)
        layout.setVerticalSpacing(3)
        layout.addWidget(plain_label(job.title), 0, 0)
        layout.addWidget(self.cancel_button, 0, 1)
        layout.addWidget(self.bar, 1, 0, 1, 2)
        layout.addWidget(self.state, 2, 0, 1, 2)
        self.follow()

    def follow(self) -> None:
        """Catch up with the job."""
        job = self.job
        self.bar.setValue(round(job.fraction * _BAR_STEPS))
        self.state.setText(_state_text(job))
        if not job.is_active:
            self.bar.hide()
            self.cancel_button.hide()
            set_role(self.state, "danger" if job.state == "failed" else "muted")


class JobsPanel(QScrollArea):
    """The jobs, the newest first."""

    def __init__(self, jobs: Jobs) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._jobs = jobs
        self.rows: list[JobRow] = []
        self._empty = plain_label(tr("No job has run yet."), "muted")
        sheet = QWidget()
        self._column = QVBoxLayout(sheet)
        self._column.setContentsMargins(4, 4, 0, 2)
        self._column.setSpacing(4)
        self._column.addWidget(self._empty)
        self._column.addStretch()
        self.setWidget(sheet)
        jobs.added.connect(self._add)
        jobs.ticked.connect(self._follow_active)
        jobs.ended.connect(self._follow)

    def _add(self, job: Job) -> None:
        self._empty.hide()
        self.rows.insert(0, JobRow(job, self._jobs))
        self._column.insertWidget(0, self.rows[0])
        self.verticalScrollBar().setValue(0)
        for row in [row for row in self.rows if not row.job.is_active][_MOST_FINISHED_SHOWN:]:
            self.rows.remove(row)
            row.deleteLater()

    def _follow_active(self) -> None:
        for job in self._jobs.active:
            self._follow(job)

    def _follow(self, job: Job) -> None:
        for row in self.rows:
            if row.job is job:
                row.follow()


def _state_text(job: Job) -> str:
    match job.state:
        case "waiting":
            return tr("Waiting for another job")
        case "done":
            return tr("Done in {time}", time=_duration(job.seconds))
        case "cancelled":
            return tr("Cancelled; nothing was changed")
        case "failed":
            return job.failure
    if job.is_stopping:
        return tr("Stopping…")
    left = job.seconds_left
    pieces = (job.step, f"{job.fraction:.0%}", "" if left is None else tr("about {time} left", time=_duration(left)))
    return " · ".join(filter(None, pieces))


def _duration(seconds: float) -> str:
    if seconds < 90:
        return tr("{seconds:.0f} s", seconds=max(seconds, 1))
    if seconds < 90 * 60:
        return tr("{minutes:.0f} min", minutes=seconds / 60)
    return tr("{hours:.1f} h", hours=seconds / 3600)
