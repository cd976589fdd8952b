"""Quantities as people type them. An inch is 25.4 mm by definition, and a mil a thousandth of it."""

import pytest

from patchband import InputError
from patchband.units import FRACTION, FREQUENCY, LENGTH, NUMBER, format_quantity, parse_quantity, to_mm


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("2.45GHz", FREQUENCY, 2.45e9),
        (" 2,45 ghz ", FREQUENCY, 2.45e9),
        ("２.４５ＧＨｚ", FREQUENCY, 2.45e9),
        ("2.45e9", FREQUENCY, 2.45e9),
        ("915M", FREQUENCY, 915e6),
        ("62mil", LENGTH, 1.5748e-3),
        ('0.5"', LENGTH, 12.7e-3),
        ("35 µm", LENGTH, 35e-6),
        ("−6,5", LENGTH, -6.5e-3),
        (1.6, LENGTH, 1.6e-3),
        ("10 %", FRACTION, 0.1),
        (".1", FRACTION, 0.1),
    ],
)
def test_typed_quantities(text, kind, expected):
    assert parse_quantity(text, kind) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "value", ["", "abc", "1.2.3", "1 2", "3 GHz", "1e999", float("nan"), float("inf"), True, None, [1]]
)
def test_what_is_not_a_length_is_refused_at_its_field(value):
    with pytest.raises(InputError) as refusal:
        parse_quantity(value, LENGTH, "width_mm")
    assert refusal.value.field == "width_mm"


def test_a_comma_before_three_digits_is_read_only_when_the_range_decides():
    assert parse_quantity("1,575", NUMBER, within=(1, 100)) == 1.575
    assert parse_quantity("1,575", NUMBER, within=(100, 5000)) == 1575
    with pytest.raises(InputError, match="ambiguous"):
        parse_quantity("1,575 MHz", FREQUENCY)


def test_a_value_out_of_range_is_refused_with_the_range():
    with pytest.raises(InputError, match="600 mm is outside the allowed range, 1 mm to 500 mm"):
        parse_quantity("60cm", LENGTH, within=(1e-3, 0.5))


def test_writing():
    assert [format_quantity(f, FREQUENCY) for f in (2.45e9, 915e6, 50)] == ["2.45 GHz", "915 MHz", "50 Hz"]
    assert format_quantity(0.125, FRACTION) == "12.5 %"
    assert to_mm(parse_quantity("0.635", LENGTH)) == 0.635
