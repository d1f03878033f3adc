import threading

from interwell.core.errors import DataError
from interwell.core.messages import message
from interwell.core.model import Well
from interwell.core.project.project import Project


def until_cancelled(progress):
    while True:
        progress.report(0.25)
        threading.Event().wait(0.005)


def test_two_jobs_run_at_once_and_a_third_waits(driver):
    driver.new_project()
    jobs, meeting, release = driver.session.jobs, threading.Barrier(2, timeout=60), threading.Event()
    started = [jobs.start("meet", lambda _: (meeting.wait(), release.wait(60))) for _ in range(2)]
    third = jobs.start("third", lambda _: None)
    assert [job.state for job in (*started, third)] == ["running", "running", "waiting"]
    release.set()
    driver.settle()
    assert [job.state for job in (*started, third)] == ["done"] * 3


def test_the_panel_shows_progress_and_cancels(driver):
    driver.new_project()
    job = driver.session.jobs.start("long", until_cancelled)
    row = driver.window.jobs_panel.rows[0]
    driver.wait(lambda: row.isVisible() and "25%" in row.state.text())
    driver.click(row.cancel_button)
    driver.settle()
    assert (job.state, driver.warning) == ("cancelled", "")


def test_closing_during_a_job_asks_and_keeps_only_what_was_finished(driver, small_project):
    def half_an_import(progress):
        with small_project.edit(message("Import")) as edit:
            edit.add("half", Well("half"))
            until_cancelled(progress)

    before = small_project.contents.items
    job = driver.session.jobs.start("import", half_an_import)
    driver.wait(lambda: job.fraction)
    driver.says_yes = False
    assert not driver.window.close()
    assert job.state == "running"
    driver.says_yes = True
    assert driver.window.close()
    with Project(small_project.folder) as reopened:
        assert reopened.contents.items == before
    assert len(list((small_project.folder / "data").iterdir())) == len(before)


def test_a_failure_is_shown_and_a_bug_is_owned_up_to(driver):
    def refuse(_):
        raise DataError("Not today.")

    driver.new_project()
    driver.session.jobs.start("job", refuse)
    driver.settle()
    assert driver.warning == "job: Not today."
    driver.session.jobs.start("job", lambda _: 1 / 0)
    driver.settle()
    assert "fault in Interwell" in driver.warning
    assert "ZeroDivisionError" in driver.warning
    assert driver.session.is_open
