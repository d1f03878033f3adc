import pytest

from interwell.app.startup import Launcher
from interwell.core.project.project import Project
from interwell.core.project.recipes.catalogue import recipe_classes


def test_a_project_reopens_from_the_start_page_as_it_was_left(driver):
    driver.answer(driver.folder / "Моё поле 1")
    driver.click(driver.window.start_page.buttons[3])
    driver.session.set_display(offset=12.0)
    driver.command("close")
    recent = driver.window.start_page.recent
    driver.wait(recent.isVisible)
    driver.click(recent.viewport(), recent.visualItemRect(recent.item(0)).center())
    assert driver.window.windowTitle() == "Моё поле 1 — Interwell"
    assert driver.session.display.offset == 12.0


def test_a_project_that_is_open_elsewhere_is_for_looking_until_it_is_copied(driver):
    with Project.create(driver.folder / "busy") as other:
        driver.drop(other.folder)
        assert "open in another Interwell window" in driver.warning
        driver.command("map")
        assert "for looking only" in driver.warning
        driver.answer(driver.folder / "mine")
        driver.command("save")
        driver.settle()
    assert (driver.session.project.name, driver.session.project.read_only) == ("mine", False)


def test_a_folder_that_is_no_project_is_named(driver):
    driver.answer(driver.folder)
    driver.command("open")
    assert "is not an Interwell project" in driver.warning


def test_damaged_data_is_named_and_the_rest_stays_usable(driver, small_project):
    item = small_project.contents.item(driver.find("Top"))
    driver.command("close")
    (small_project.folder / "data" / item.revision / "data.npz").write_bytes(b"rubbish")
    driver.drop(small_project.folder)
    driver.choose(item.id)
    assert "Top is damaged" in driver.warning
    driver.choose(driver.find("Shifted"))
    assert "4 × 3" in driver.window.properties.text.toPlainText()


@pytest.mark.parametrize("agrees", [False, True])
def test_an_export_replaces_a_file_only_with_consent(driver, small_project, agrees):
    (driver.folder / "top.irap").write_text("precious")
    driver.choose(driver.find("Top"))
    driver.says_yes = agrees
    written = driver.export("export", "top.irap").read_text()
    assert driver.questions == ["top.irap already exists. Replace it?"]
    assert written.startswith("-996" if agrees else "precious")


def test_every_recipe_is_in_a_menu_and_says_what_an_empty_project_lacks(driver):
    driver.new_project()
    for kind in recipe_classes():
        assert driver.command(kind) is None
        assert " needs " in driver.warning


def test_the_language_changes_from_the_start_page(qapp, qtbot):
    launcher = Launcher()
    launcher.window.start_page.language_buttons["ru"].click()
    qtbot.waitUntil(lambda: launcher.window.menuBar().actions()[0].text() == "&Файл")
    launcher.window.start_page.language_buttons["en"].click()
    qtbot.waitUntil(lambda: launcher.window.menuBar().actions()[0].text() == "&File")
    launcher.window.close()


def test_a_project_without_manifests_opens_whole_with_a_note(driver, small_project):
    items = small_project.contents.items
    driver.command("close")
    for path in small_project.folder.glob("interwell*.json"):
        path.unlink()
    driver.drop(small_project.folder)
    assert driver.session.contents.items == items and "rebuilt" in driver.warning
    (small_project.folder / "interwell.json").write_text("{")
    driver.session.catch_up()
    driver.wait(lambda: "changed from outside" in driver.warning)
