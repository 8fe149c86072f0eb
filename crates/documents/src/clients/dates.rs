//! Reads a column of dates, as offices in Romania and Moldova write them.

use chrono::{Days, NaiveDate};
use ringside_rules::identity::fold;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::ProblemCause;

/// Which comes first in a date with slashes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    Dmy,
    Mdy,
}

/// Folded. Any start of a name, from three letters up, stands for it.
const MONTHS: [&[&str]; 12] = [
    &["ianuarie", "january", "января", "январь"],
    &["februarie", "february", "февраля", "февраль"],
    &["martie", "march", "марта"],
    &["aprilie", "апреля", "апрель"],
    &["mai", "may", "мая", "маи"],
    &["iunie", "june", "июня", "июнь"],
    &["iulie", "july", "июля", "июль"],
    &["august", "августа"],
    &["septembrie", "september", "сентября", "сентябрь"],
    &["octombrie", "october", "октября", "октябрь"],
    &["noiembrie", "november", "ноября", "ноябрь"],
    &["decembrie", "december", "декабря", "декабрь"],
];

#[rustfmt::skip]
const WEEKDAYS: [&str; 14] = [
    "luni", "marti", "miercuri", "joi", "vineri", "sambata", "duminica",
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday",
];

/// What may follow a day's or a year's number: "31st", "2027 г."
const SUFFIXES: [&str; 6] = ["st", "nd", "rd", "th", "г", "года"];

#[derive(Clone, Copy)]
pub(super) struct DateColumn {
    order: Option<DateOrder>,
    counts_from_1904: bool,
}

impl DateColumn {
    /// A value that can be read only one way settles the column. `asked` counts where none does, or where two disagree.
    pub(super) fn new<'a>(texts: impl Iterator<Item = &'a str>, asked: Option<DateOrder>, from_1904: bool) -> Self {
        let mut evidence = texts.filter(|text| text.contains('/')).filter_map(|text| match written(text) {
            Some(Written::Slashed { day_first: Some(_), month_first: None }) => Some(DateOrder::Dmy),
            Some(Written::Slashed { day_first: None, month_first: Some(_) }) => Some(DateOrder::Mdy),
            _ => None,
        });
        let settled = evidence.next().filter(|first| evidence.all(|other| other == *first));
        Self { order: settled.or(asked), counts_from_1904: from_1904 }
    }

    pub(super) fn read(self, text: &str) -> Result<NaiveDate, ProblemCause> {
        let date = match written(text).ok_or(ProblemCause::NotADate)? {
            Written::Plain(date) => date,
            Written::DayNumber(days) => self.epoch().and_then(|epoch| epoch.checked_add_days(Days::new(days))),
            Written::Slashed { day_first: Some(day_first), month_first: Some(month_first) } => match self.order {
                Some(DateOrder::Dmy) => Some(day_first),
                Some(DateOrder::Mdy) => Some(month_first),
                None if day_first == month_first => Some(day_first),
                None => return Err(ProblemCause::AmbiguousDate { day_first, month_first }),
            },
            Written::Slashed { day_first, month_first } => day_first.or(month_first),
        };
        date.ok_or(ProblemCause::NoSuchDay)
    }

    fn epoch(self) -> Option<NaiveDate> {
        if self.counts_from_1904 { NaiveDate::from_ymd_opt(1904, 1, 1) } else { NaiveDate::from_ymd_opt(1899, 12, 30) }
    }
}

/// A text in the form of a date. Each date is `None` where the calendar has no such day.
enum Written {
    Plain(Option<NaiveDate>),
    Slashed {
        day_first: Option<NaiveDate>,
        month_first: Option<NaiveDate>,
    },
    /// A spreadsheet's date that lost its format.
    DayNumber(u64),
}

fn written(text: &str) -> Option<Written> {
    const LONGEST: usize = 80;
    if text.len() > LONGEST {
        return None;
    }
    let text = fold(text);
    let text = without_time(&text);
    let numbers: Vec<&str> = runs(text, |letter| letter.is_ascii_digit()).collect();
    let words = runs(text, char::is_alphabetic).filter(|word| !WEEKDAYS.contains(word) && !SUFFIXES.contains(word));
    let months = words.map(month_named).collect::<Option<Vec<u32>>>()?;
    let date = |year: &str, month: &str, day: &str| calendar_day(year, month.parse().ok()?, day);
    Some(match (months.as_slice(), numbers.as_slice()) {
        (&[month], &[year, day]) if year.len() == 4 => Written::Plain(calendar_day(year, month, day)),
        (&[month], &[day, year]) if is_year(year) => Written::Plain(calendar_day(year, month, day)),
        ([], &[year, month, day]) if year.len() == 4 => Written::Plain(date(year, month, day)),
        ([], &[first, second, year]) if is_year(year) && text.contains('/') => {
            Written::Slashed { day_first: date(year, second, first), month_first: date(year, first, second) }
        }
        ([], &[day, month, year]) if is_year(year) => Written::Plain(date(year, month, day)),
        ([], &[digits]) if digits.len() == 8 => Written::Plain(date(&digits[..4], &digits[4..6], &digits[6..])),
        // From 1982 to 2119: a smaller or larger number is likelier a contract's number.
        ([], &[days] | &[days, _]) if days.len() == 5 && text.chars().all(|sign| "0123456789.,".contains(sign)) => {
            Written::DayNumber(days.parse().ok().filter(|days| (30_000..80_000).contains(days))?)
        }
        _ => return None,
    })
}

/// Cuts "T00:00:00Z" or " 12:00 AM" off the end.
fn without_time(text: &str) -> &str {
    let Some((before_minutes, _)) = text.split_once(':') else { return text };
    before_minutes.trim_end_matches(|letter: char| letter.is_ascii_digit()).trim_end_matches('t')
}

fn runs(text: &str, belongs: fn(char) -> bool) -> impl Iterator<Item = &str> {
    text.split(move |letter| !belongs(letter)).filter(|run| !run.is_empty())
}

fn month_named(word: &str) -> Option<u32> {
    let named = |names: &[&str]| word.chars().count() >= 3 && names.iter().any(|name| name.starts_with(word));
    (1..).zip(MONTHS).find(|(_, names)| named(names)).map(|(month, _)| month)
}

fn is_year(digits: &str) -> bool {
    matches!(digits.len(), 2 | 4)
}

/// A year of two digits is in this century: these are the dates until which mandates run.
fn calendar_day(year: &str, month: u32, day: &str) -> Option<NaiveDate> {
    let century = if year.len() == 2 { 2000 } else { 0 };
    let year = year.parse::<i32>().ok().map(|year| year + century).filter(|year| *year >= 1900)?;
    NaiveDate::from_ymd_opt(year, month, day.parse().ok()?)
}
