from tests.core.formats.text_fuzzing import survives


def test_damaged_tables_and_logs_give_data_or_a_clear_error(tmp_path):
    read = sum(survives(seed, tmp_path) for seed in (*range(600), 11696, 15011, 27430, 36136))
    assert 100 < read < 500
