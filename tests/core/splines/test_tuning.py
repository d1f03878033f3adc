import pytest

from interwell.core.splines.tuning import regularisation_for


@pytest.mark.parametrize("wanted", [1e-4, 0.3, 0.99])
def test_the_regularisation_gives_a_misfit_just_under_the_wanted_one(wanted):
    regularisation = regularisation_for(
        lambda regularisation: regularisation / (1 + regularisation), wanted, 1e-2, (1e-9, 1e6)
    )
    assert 0.985 * wanted <= regularisation / (1 + regularisation) <= wanted
