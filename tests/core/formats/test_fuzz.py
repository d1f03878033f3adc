from .fuzz import fuzz


def test_spoilt_seismic_grids_and_lines_give_data_or_a_clear_error(tmp_path):
    outcomes, _ = fuzz(tmp_path, 600)
    assert min(outcomes["read"], outcomes["refused"]) > 60
