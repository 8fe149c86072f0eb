//! What a broker types or pastes, and what the terminal makes of it.

use chrono::DateTime;
use chrono_tz::Europe::Bucharest;
use proptest::prelude::*;
use ringside_rules::Instant;
use rust_decimal::{Decimal, dec};

use super::*;

#[test]
fn a_number_with_one_meaning_is_read_whichever_marks_it_uses() {
    for (text, value) in [
        ("0,9", dec!(0.9)),
        ("0.9", dec!(0.9)),
        (",5", dec!(0.5)),
        ("21000,", dec!(21000)),
        ("21.000,50", dec!(21000.5)),
        ("21,000.50", dec!(21000.5)),
        ("21 000,50", dec!(21000.5)),
        ("21\u{a0}000,50", dec!(21000.5)),
        ("21\u{202f}000.50", dec!(21000.5)),
        ("21\u{2009}000,500", dec!(21000.5)),
        ("1.234.567", dec!(1234567)),
        ("1,234,567", dec!(1234567)),
        ("1234.567", dec!(1234.567)),
        ("0,125", dec!(0.125)),
        ("4.950,00 lei", dec!(4950)),
        ("\u{feff}4.950,00 RON/t\r\n", dec!(4950)),
        ("MDL 21,000.00", dec!(21000)),
        ("100 t", dec!(100)),
        ("2,5%", dec!(2.5)),
        ("−60,00", dec!(-60)),
    ] {
        assert_eq!(read(text), Reading::One(value), "{text:?}");
    }
}

#[test]
fn a_lone_mark_before_three_digits_gives_both_readings() {
    for text in ["1.234", "1,234", "1.234 lei"] {
        assert_eq!(read(text), Reading::Either(dec!(1234), dec!(1.234)), "{text:?}");
    }
    assert_eq!(read("21.000"), Reading::Either(dec!(21000), dec!(21)));
}

#[test]
fn anything_else_is_refused() {
    let too_precise = format!("0,{}1", "0".repeat(30));
    for text in [
        "1,2,3",
        "1e3",
        "12.34,5",
        "1 2",
        "21 00",
        "0.125.000",
        "1.234.56",
        "1 234.567,8",
        "1,234.567,890",
        "5k",
        "2 mil",
        "10l",
        "1/2",
        "+5",
        "--5",
        "-",
        ",",
        "lei",
        "100\t200",
        "١٢٣",
        "1_000",
        &"9".repeat(25),
        &too_precise,
    ] {
        assert_eq!(read(text), Reading::Unreadable, "{text:?}");
    }
    assert_eq!(read(" \u{a0}"), Reading::Empty);
}

#[test]
fn the_terminal_writes_in_the_language_and_never_a_doubtful_number() {
    for (value, decimals, romanian, english) in [
        (dec!(20940), 2, "20.940,00", "20,940.00"),
        (dec!(1234), 0, "1 234", "1 234"),
        (dec!(1234567), 0, "1.234.567", "1,234,567"),
        (dec!(1.234), 2, "1,2340", "1.2340"),
        (dec!(0.125), 2, "0,125", "0.125"),
        (dec!(100.00), 0, "100", "100"),
    ] {
        assert_eq!([Language::Ro, Language::En].map(|language| write(value, decimals, language)), [romanian, english]);
    }
}

fn moment(text: &str) -> Instant {
    DateTime::parse_from_rfc3339(text).unwrap().into()
}

#[test]
fn a_time_is_read_in_the_rings_zone() {
    let past_midnight_there = moment("2026-07-14T22:30:00Z");
    let read = |text| read_time(text, Bucharest, past_midnight_there);
    assert_eq!(read("9:05"), Some(moment("2026-07-15T09:05:00+03:00")));
    assert_eq!(read("21.12.2026 10:30:15"), Some(moment("2026-12-21T10:30:15+02:00")));
    assert_eq!(read("2026-12-21T10:30"), Some(moment("2026-12-21T10:30:00+02:00")));
    assert_eq!(read("2026-12-21T10:30:00Z"), Some(moment("2026-12-21T12:30:00+02:00")));
    for text in ["", "10", "10:3", "24:00", "10:30:60", "21.12.26 10:30", "31.02.2026 10:30", "29.03.2026 03:30"] {
        assert_eq!(read(text), None, "{text:?}");
    }
}

#[test]
fn both_of_autumns_repeated_hours_read_back() {
    for text in ["2026-10-25T03:30:00+03:00", "2026-10-25T03:30:00+02:00"] {
        assert_eq!(read_time(&write_time(moment(text), Bucharest), Bucharest, Instant::default()), Some(moment(text)));
    }
}

proptest! {
    #[test]
    fn a_value_that_the_terminal_filled_in_reads_back_unchanged(
        digits in prop_oneof![-2_000_000..2_000_000_i64, any::<i64>()],
        scale in 0..8_u32,
        least_decimals in 0..6_u32,
    ) {
        let value = Decimal::new(digits, scale);
        for language in [Language::Ro, Language::En] {
            prop_assert_eq!(read(&write(value, least_decimals, language)), Reading::One(value));
        }
    }

    #[test]
    fn swapping_the_marks_never_changes_a_reading(text in "[0-9., ]{0,12}") {
        let swapped = text.replace('.', "#").replace(',', ".").replace('#', ",");
        prop_assert_eq!(read(&text), read(&swapped));
    }

    #[test]
    fn text_without_a_digit_is_neither_a_number_nor_a_time(text in "[^0-9]{0,30}") {
        prop_assert!(matches!(read(&text), Reading::Empty | Reading::Unreadable));
        prop_assert_eq!(read_time(&text, Bucharest, Instant::default()), None);
    }
}
