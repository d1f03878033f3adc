import numpy as np

from interwell.core.model import Curve, Head, Well
from interwell.core.project.exporting import export


def test_an_exported_log_keeps_its_spike_and_names_it(tmp_path):
    md = 1000 + np.arange(200.0)
    porosity = np.where(md == 1090, 655.35, 0.2 + 0.05 * np.sin(md))
    notes = export(Well("A", Head(0, 0), (Curve("PHIE", "v/v", md, porosity),)), tmp_path / "a.las")
    assert "655.35" in (tmp_path / "a.las").read_text()
    assert any("1090" in str(note).replace("\xa0", "") for note in notes)
