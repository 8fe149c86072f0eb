//! Reading and writing a number. Where a mark could group thousands or start the decimals, nothing is guessed.

use rust_decimal::Decimal;

use super::Language;

const LONGEST_TEXT: usize = 200;
/// As many as the protocol carries.
const MOST_WHOLE_DIGITS: usize = 24;
const MOST_DECIMALS: u32 = 28;

/// What may stand beside a pasted number. Any other word, such as `k` or `mil`, could change its meaning.
const CURRENCIES: [&str; 10] = ["lei", "leu", "ron", "mdl", "euro", "eur", "usd", "€", "$", "%"];
const UNITS: [&str; 10] = ["t", "to", "tone", "kg", "l", "litri", "mc", "m³", "buc", "mwh"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    Empty,
    One(Decimal),
    /// Such as `1.234`: first with the mark grouping thousands, then with it starting the decimals.
    Either(Decimal, Decimal),
    Unreadable,
}

pub fn read(text: &str) -> Reading {
    if text.len() > LONGEST_TEXT {
        return Reading::Unreadable;
    }
    let plain: String = text.to_lowercase().chars().filter_map(plain_character).collect();
    if plain.trim().is_empty() {
        return Reading::Empty;
    }
    let number = without_label(plain.trim());
    let reading = match number.strip_prefix('-') {
        Some(magnitude) => read_magnitude(magnitude).map(negated),
        None => read_magnitude(number),
    };
    reading.unwrap_or(Reading::Unreadable)
}

/// Writes `value` so that [`read`] gives it back without a question, if it has at most 24 whole digits.
pub fn write(value: Decimal, least_decimals: u32, language: Language) -> String {
    let (group_mark, decimal_mark) = match language {
        Language::Ro => ('.', ','),
        Language::En => (',', '.'),
    };
    let digits = value.abs().normalize().to_string();
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let mut fraction = format!("{fraction:0<width$}", width = least_decimals.min(MOST_DECIMALS) as usize);
    if could_be_grouped(whole, &fraction) {
        fraction.push('0');
    }
    let sign = if value < Decimal::ZERO { "-" } else { "" };
    if !fraction.is_empty() {
        return format!("{sign}{}{decimal_mark}{fraction}", grouped(whole, group_mark));
    }
    // A lone mark could be taken for the decimal one; a space cannot.
    let mark = if whole.len() <= 6 { ' ' } else { group_mark };
    format!("{sign}{}", grouped(whole, mark))
}

fn grouped(whole: &str, mark: char) -> String {
    let mut text = String::new();
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index).is_multiple_of(3) {
            text.push(mark);
        }
        text.push(digit);
    }
    text
}

/// One kind of space and of minus, and none of the invisible marks that come with pasted text.
fn plain_character(character: char) -> Option<char> {
    match character {
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{202a}'..='\u{202e}' => None,
        '−' => Some('-'),
        // Two pasted cells are two numbers, not one with a space in it.
        '\t' | '\n' | '\r' => Some('\t'),
        space if space.is_whitespace() => Some(' '),
        other => Some(other),
    }
}

fn without_label(text: &str) -> &str {
    let priced = match text.split_once('/') {
        Some((amount, unit)) if UNITS.contains(&unit.trim()) => amount.trim_end(),
        _ => text,
    };
    let by_currency = CURRENCIES.iter().find_map(|name| priced.strip_suffix(name).or(priced.strip_prefix(name)));
    // Only after a space: in `10l` the letter may be a slip for a digit.
    let by_unit = || text.rsplit_once(' ').filter(|(_, unit)| UNITS.contains(unit)).map(|(amount, _)| amount);
    by_currency.or_else(by_unit).unwrap_or(text).trim()
}

fn negated(reading: Reading) -> Reading {
    match reading {
        Reading::One(value) if !value.is_zero() => Reading::One(-value),
        Reading::Either(grouped, decimal) => Reading::Either(-grouped, -decimal),
        other => other,
    }
}

fn read_magnitude(text: &str) -> Option<Reading> {
    let Some(last_mark) = text.rfind(['.', ',']) else {
        return decimal(&ungrouped(text)?, "").map(Reading::One);
    };
    let (whole, rest) = text.split_at(last_mark);
    let (mark, fraction) = rest.split_at(1);
    if whole.contains(mark) {
        return decimal(&ungrouped(text)?, "").map(Reading::One);
    }
    let value = decimal(&ungrouped(whole)?, fraction)?;
    if could_be_grouped(whole, fraction) {
        return Some(Reading::Either(decimal(&format!("{whole}{fraction}"), "")?, value));
    }
    Some(Reading::One(value))
}

fn could_be_grouped(whole: &str, fraction: &str) -> bool {
    is_first_group(whole) && fraction.len() == 3
}

fn is_first_group(group: &str) -> bool {
    (1..=3).contains(&group.len()) && !group.starts_with('0') && all_digits(group)
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits of a whole number that is either not grouped, or grouped in threes by one kind of mark.
fn ungrouped(text: &str) -> Option<String> {
    let Some(mark) = text.chars().find(|character| ['.', ',', ' '].contains(character)) else {
        return Some(text.to_owned());
    };
    let mut groups = text.split(mark);
    let regular = groups.next().is_some_and(is_first_group) && groups.all(|group| group.len() == 3);
    regular.then(|| text.replace(mark, ""))
}

fn decimal(whole: &str, fraction: &str) -> Option<Decimal> {
    let has_digits = !whole.is_empty() || !fraction.is_empty();
    if !has_digits || !all_digits(whole) || !all_digits(fraction) || whole.len() > MOST_WHOLE_DIGITS {
        return None;
    }
    let exact = match fraction.trim_end_matches('0') {
        "" => format!("0{whole}"),
        fraction => format!("0{whole}.{fraction}"),
    };
    Decimal::from_str_exact(&exact).ok()
}
