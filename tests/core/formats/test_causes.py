from interwell.core.formats.causes import grouped
from interwell.core.messages import message


def test_one_cause_is_said_once_with_its_files():
    notes = [message("{file} has no unit. Give it.", file=name) for name in "abca"]
    assert [str(note) for note in grouped(notes)] == ["a has no unit. Give it. The same holds for 2 more: b, c."]


def test_a_few_notes_with_figures_of_their_own_stay_apart():
    notes = [message("{well} is {gap} m off.", well=name, gap=gap) for name, gap in zip("abc", (1, 2, 3), strict=True)]
    assert grouped(notes[:2]) == notes[:2]
    assert [str(note) for note in grouped(notes)] == ["a is 1 m off. There are such notes on 2 more: b, c."]
