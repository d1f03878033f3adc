import pytest

from tests.core.formats.saved import save


@pytest.fixture
def drop(driver, tmp_path):
    """Drops a folder that holds these files, and whatever else the test has put in tmp_path/field."""
    (tmp_path / "field").mkdir()

    def drop_files(files, folder="field"):
        (tmp_path / folder).mkdir(exist_ok=True)
        for name, text in files.items():
            save(tmp_path / folder, name, text)
        return driver.drop(tmp_path / folder)

    return drop_files
