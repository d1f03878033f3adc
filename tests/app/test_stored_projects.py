import pytest

from tests.core.project.stored_projects import VERSIONS, unpack


@pytest.mark.parametrize("version", VERSIONS)
def test_every_stored_result_is_drawn_reported_and_offered_for_editing(driver, version):
    driver.drop(unpack(version, driver.folder / "stored"))
    driver.settle()
    assert driver.window.tabs.current.view.scene.zones is not None
    for item in driver.session.contents.in_running_order():
        driver.tab("map")
        driver.choose(item.id)
        assert driver.tab("report").page.item == item
        assert item.name in driver.window.properties.text.toPlainText()
        dialog = driver.command("edit")
        assert dialog.form.settings() == driver.session.contents.recipe(item.id)
        assert dialog.verdict.property("role") != "danger", dialog.verdict.text()
        dialog.reject()
        assert driver.warning == ""
