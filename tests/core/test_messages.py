import pickle

import numpy as np
import pytest

from interwell.core.errors import AmbiguousInputError
from interwell.core.messages import Message, message, tr, use_translator


def test_a_stored_message_is_shown_in_the_language_of_the_day():
    stored = message("{well} is {how}", well="dry", how=message("dry")).model_dump_json()
    use_translator({"{well} is {how}": "{how}: {well}", "dry": "сухая"}.get)
    assert str(Message.model_validate_json(stored)) == "сухая: dry"


def test_numbers_keep_their_digits_and_names_their_zeros():
    assert (
        tr("{a} {b:.2f} {c} {d:,}", a=np.float64(6543352.38), b=1, c="007", d=12345) == "6543352.38 1.00 007 12\xa0345"
    )


@pytest.mark.parametrize("template", ["{a.__class__}", "{a[0]}", "{a:>999999999}", "{a!r}", "{missing}"])
def test_a_strangers_template_reaches_nothing(template):
    assert str(Message(template=template, fields={"a": 1})) == template


def test_an_error_crosses_between_processes_whole():
    error = AmbiguousInputError("{file} is unclear", file="a.txt").settled_by("unit", {"s": message("seconds")})
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), copy.option) == (AmbiguousInputError, "a.txt is unclear", "unit")
