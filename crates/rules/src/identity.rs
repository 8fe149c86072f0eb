//! Who a client is: the one spelling of its name, tax id, IBAN, e-mail and code, and what is wrong when there is none.
//! An imported list, a form and the exchange all use these functions. Each leaves its own result unchanged.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::ClientCode;

const NAME_CHARACTERS: usize = 500;
const EMAIL_CHARACTERS: usize = 254;
const CODE_CHARACTERS: usize = 64;

/// The VAT prefixes of the other member states. Greece's is EL, though GR is often written; XI is Northern Ireland.
const EU_PREFIXES: [&str; 28] = [
    "AT", "BE", "BG", "CY", "CZ", "DE", "DK", "EE", "EL", "ES", "FI", "FR", "GR", "HR", "HU", "IE", "IT", "LT", "LU",
    "LV", "MT", "NL", "PL", "PT", "SE", "SI", "SK", "XI",
];

/// Why a value cannot be taken.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error)]
#[serde(tag = "fault", rename_all = "snake_case")]
pub enum IdentityFault {
    #[error("a value is needed")]
    Missing,
    #[error("it is longer than {most} characters")]
    TooLong { most: usize },
    #[error("write a CUI, an IDNO, or an EU VAT number with its country's prefix")]
    TaxIdForm,
    #[error("a CUI has 2 to 10 digits and an IDNO 13, but this has {digits}")]
    TaxIdLength { digits: usize },
    #[error("a spreadsheet rounded it and its last digits are lost; format the column as text and type it again")]
    TaxIdRounded,
    #[error("the CUI's check digit is wrong; look for a mistyped digit")]
    CuiCheckDigit,
    #[error("the IDNO's check digit is wrong; look for a mistyped digit")]
    IdnoCheckDigit,
    #[error("an IBAN is two letters, two check digits, then 11 to 30 letters and digits")]
    IbanForm,
    #[error("an IBAN of this country has {expected} characters, but this has {found}")]
    IbanLength { expected: usize, found: usize },
    #[error("the IBAN's check digits are wrong; look for a mistyped character")]
    IbanCheckDigits,
    #[error("write one address, such as office@firm.example")]
    EmailForm,
}

/// A company's tax number, and the country that follows from it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct TaxId {
    /// The digits of a CUI or an IDNO, or another EU VAT number with its prefix.
    pub number: String,
    /// `RO`, `MD`, or the VAT prefix.
    pub country: &'static str,
}

/// Trimmed, single spaces, NFC, and ș and ț with commas.
pub fn name(text: &str) -> Result<String, IdentityFault> {
    if is_tidy(text.as_bytes()) {
        return bounded(text.to_owned(), NAME_CHARACTERS);
    }
    let comma_below = |letter| match letter {
        'ş' => 'ș',
        'Ş' => 'Ș',
        'ţ' => 'ț',
        'Ţ' => 'Ț',
        other => other,
    };
    bounded(single_spaced(text).nfc().map(comma_below).collect(), NAME_CHARACTERS)
}

/// A CUI or an IDNO with the right check digit, or another EU VAT number, which is not checked.
pub fn tax_id(text: &str) -> Result<TaxId, IdentityFault> {
    // A leading apostrophe is how a spreadsheet's user keeps a long number as text.
    let text = bounded(unspaced(text).trim_start_matches('\'').to_uppercase(), CODE_CHARACTERS)?;
    if let Some(country) = EU_PREFIXES.into_iter().find(|prefix| text.starts_with(prefix)) {
        return foreign_vat_number(&text, country);
    }
    let prefix = ["RO", "MD"].into_iter().find(|prefix| text.starts_with(prefix));
    let digits = digits_of(text[prefix.map_or(0, str::len)..].trim_start_matches('-'))?;
    match (prefix, digits.len()) {
        (None | Some("RO"), 2..=10) => cui(&digits),
        (None | Some("MD"), 13) => idno(digits),
        (_, digits) => Err(IdentityFault::TaxIdLength { digits }),
    }
}

/// Upper case, no spaces, check digits right (ISO 13616).
pub fn iban(text: &str) -> Result<String, IdentityFault> {
    let text = bounded(unspaced(text).to_uppercase().replace('-', ""), CODE_CHARACTERS)?;
    let iban = text.strip_prefix("IBAN").map_or(text.as_str(), |rest| rest.trim_start_matches(':'));
    let starts_right = matches!(iban.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z', b'0'..=b'9', b'0'..=b'9', ..]);
    if !starts_right || !iban.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return Err(IdentityFault::IbanForm);
    }
    if matches!(&iban[..2], "RO" | "MD") && iban.len() != 24 {
        return Err(IdentityFault::IbanLength { expected: 24, found: iban.len() });
    }
    if !(15..=34).contains(&iban.len()) {
        return Err(IdentityFault::IbanForm);
    }
    let (head, account) = iban.split_at(4);
    let values = account.chars().chain(head.chars()).filter_map(|character| character.to_digit(36));
    let remainder = values.fold(0, |sum, value| (sum * if value < 10 { 10 } else { 100 } + value) % 97);
    if remainder == 1 { Ok(iban.to_owned()) } else { Err(IdentityFault::IbanCheckDigits) }
}

/// One address, in lower case.
pub fn email(text: &str) -> Result<String, IdentityFault> {
    let text = single_spaced(text).to_lowercase();
    let text = bounded(if text.is_ascii() { text } else { text.nfc().collect() }, EMAIL_CHARACTERS)?;
    let address = text.strip_prefix("mailto:").unwrap_or(&text);
    let (mailbox, domain) = address.split_once('@').ok_or(IdentityFault::EmailForm)?;
    let dotted_words = |part: &str, signs: &str| {
        let allowed = |character: char| character.is_alphanumeric() || signs.contains(character);
        part.split('.').all(|word| !word.is_empty() && word.chars().all(allowed))
    };
    let well_formed = dotted_words(mailbox, "!#$%&'*+-/=?^_`{|}~") && dotted_words(domain, "-") && domain.contains('.');
    if well_formed { Ok(address.to_owned()) } else { Err(IdentityFault::EmailForm) }
}

/// A client's code as somebody wrote it, in upper case. Only the exchange knows whether it allotted it.
pub fn code(text: &str) -> Result<ClientCode, IdentityFault> {
    bounded(single_spaced(text).to_uppercase().nfc().collect(), CODE_CHARACTERS).map(ClientCode::from)
}

/// The form in which a search compares texts: lower case, no accents, single spaces.
pub fn fold(text: &str) -> String {
    let text = single_spaced(text);
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.nfkd().filter(|letter| !is_combining_mark(*letter)).flat_map(char::to_lowercase).collect()
}

/// A search for a client, folded. A CUI or an IDNO is stored without the RO or MD that invoices print before it.
pub fn client_search(text: &str) -> String {
    let folded = fold(text);
    let words: Vec<&str> = folded.split(' ').collect();
    let kept = words.iter().enumerate().filter_map(|(at, &word)| {
        match ["ro", "md"].into_iter().find_map(|prefix| word.strip_prefix(prefix)) {
            Some("") if words.get(at + 1).is_some_and(|next| is_digits(next)) => None,
            Some(rest) if is_digits(rest.trim_start_matches('-')) => Some(rest.trim_start_matches('-')),
            _ => Some(word),
        }
    });
    kept.collect::<Vec<_>>().join(" ")
}

/// Whether there is plainly nothing to clean, as in most values of a long list: single spaces between ASCII, Latin
/// letters that NFC leaves alone, and Cyrillic. The block of ş and ţ, which UTF-8 starts with 0xC5, is left out.
fn is_tidy(mut text: &[u8]) -> bool {
    let mut after_space = true;
    while let [byte, rest @ ..] = text {
        match byte {
            b' ' if !after_space => after_space = true,
            b'!'..=b'~' | 0x80..=0xBF | 0xC3 | 0xC4 | 0xC8 | 0xD0 | 0xD1 => after_space = false,
            _ => return false,
        }
        text = rest;
    }
    !after_space
}

/// What pasting leaves behind and nobody sees: controls, soft hyphens, zero-width and direction marks.
fn is_invisible(character: char) -> bool {
    let formatting = matches!(
        character,
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}'
    );
    formatting || (character.is_control() && !character.is_whitespace())
}

fn single_spaced(text: &str) -> String {
    if is_tidy(text.as_bytes()) {
        return text.to_owned();
    }
    text.replace(is_invisible, "").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn unspaced(text: &str) -> String {
    if is_tidy(text.as_bytes()) && !text.contains(' ') {
        return text.to_owned();
    }
    text.replace(|character: char| character.is_whitespace() || is_invisible(character), "")
}

fn bounded(text: String, most: usize) -> Result<String, IdentityFault> {
    match text.len() {
        0 => Err(IdentityFault::Missing),
        bytes if bytes > most && text.chars().count() > most => Err(IdentityFault::TooLong { most }),
        _ => Ok(text),
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits of a whole number, however a spreadsheet dressed it: `99.001.420`, `99001420,00`, `9.900142E+07`.
fn digits_of(text: &str) -> Result<String, IdentityFault> {
    if let Some((mantissa, exponent)) = text.split_once('E') {
        let digits = mantissa.replacen(['.', ','], "", 1);
        let exponent = exponent.parse::<usize>().ok().filter(|_| is_digits(&digits)).ok_or(IdentityFault::TaxIdForm)?;
        return if digits.len() - 1 == exponent { Ok(digits) } else { Err(IdentityFault::TaxIdRounded) };
    }
    let whole = [".00", ",00", ".0", ",0"].into_iter().find_map(|zeros| text.strip_suffix(zeros)).unwrap_or(text);
    let groups: Vec<&str> = whole.split(['.', ',', '\'', '’']).collect();
    let in_thousands = groups.iter().skip(1).all(|group| group.len() == 3);
    let digits = groups.concat();
    if in_thousands && is_digits(&digits) { Ok(digits) } else { Err(IdentityFault::TaxIdForm) }
}

fn values(digits: &str) -> impl DoubleEndedIterator<Item = u32> {
    digits.chars().filter_map(|digit| digit.to_digit(10))
}

fn cui(digits: &str) -> Result<TaxId, IdentityFault> {
    // Leading zeros weigh nothing, so with them one company would have several numbers.
    let digits = digits.trim_start_matches('0');
    if digits.len() < 2 {
        return Err(IdentityFault::TaxIdLength { digits: digits.len() });
    }
    let mut from_the_right = values(digits).rev();
    let check = from_the_right.next();
    let weights = [7, 5, 3, 2, 1, 7, 5, 3, 2].into_iter().rev();
    let sum: u32 = from_the_right.zip(weights).map(|(digit, weight)| digit * weight).sum();
    if check != Some(sum * 10 % 11 % 10) {
        return Err(IdentityFault::CuiCheckDigit);
    }
    Ok(TaxId { number: digits.to_owned(), country: "RO" })
}

fn idno(digits: String) -> Result<TaxId, IdentityFault> {
    // A spreadsheet keeps six digits of a long number, and one such number in ten would pass the check.
    if digits.ends_with("0000000") {
        return Err(IdentityFault::TaxIdRounded);
    }
    let weights = [7, 3, 1].into_iter().cycle();
    let sum: u32 = values(&digits).take(12).zip(weights).map(|(digit, weight)| digit * weight).sum();
    if values(&digits).next_back() != Some(sum % 10) {
        return Err(IdentityFault::IdnoCheckDigit);
    }
    Ok(TaxId { number: digits, country: "MD" })
}

fn foreign_vat_number(text: &str, country: &'static str) -> Result<TaxId, IdentityFault> {
    let number = text.replace(['.', '-'], "");
    let national = &number[country.len()..];
    let plausible = (2..=13).contains(&national.len())
        && national.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && national.bytes().any(|byte| byte.is_ascii_digit());
    if plausible { Ok(TaxId { number, country }) } else { Err(IdentityFault::TaxIdForm) }
}

#[cfg(test)]
mod firm {
    use proptest::prelude::*;

    use super::{IdentityFault::*, *};

    #[test]
    fn a_name_has_one_spelling() {
        let pasted = "\u{feff} Demo\u{a0} S\u{327}tefa\u{306}neşti\n ŢARA\u{200b} SRL ";
        assert_eq!(name(pasted).unwrap(), "Demo Ștefănești ȚARA SRL");
        assert_eq!(name(" \u{200b}\t"), Err(Missing));
        assert_eq!(name(&"ă".repeat(501)), Err(TooLong { most: 500 }));
    }

    #[test]
    fn a_tax_id_gives_its_country() {
        for (text, number, country) in [
            ("99001420", "99001420", "RO"),
            (" ro 99 001 420", "99001420", "RO"),
            ("RO-0099001420", "99001420", "RO"),
            ("99.001.420,00", "99001420", "RO"),
            ("19", "19", "RO"),
            ("'1999600003119", "1999600003119", "MD"),
            ("1999600003119", "1999600003119", "MD"),
            ("1,999600003119E+12", "1999600003119", "MD"),
            ("de 999.999.999", "DE999999999", "DE"),
            ("ATU99999999", "ATU99999999", "AT"),
        ] {
            assert_eq!(tax_id(text), Ok(TaxId { number: number.into(), country }), "{text}");
        }
    }

    #[test]
    fn a_wrong_tax_id_names_its_cause() {
        for (text, fault) in [
            ("99001421", CuiCheckDigit),
            ("1999600003118", IdnoCheckDigit),
            ("1,9996E+12", TaxIdRounded),
            ("1999620000000", TaxIdRounded),
            ("199960000311", TaxIdLength { digits: 12 }),
            ("RO1999600003119", TaxIdLength { digits: 13 }),
            ("00", TaxIdLength { digits: 0 }),
            ("9900142.5", TaxIdForm),
            ("US123456789", TaxIdForm),
            ("DEMO", TaxIdForm),
        ] {
            assert_eq!(tax_id(text), Err(fault), "{text}");
        }
    }

    #[test]
    fn an_iban_is_checked() {
        assert_eq!(iban("ro03 btrl 0000 0000 0990 0142").unwrap(), "RO03BTRL0000000009900142");
        assert_eq!(iban("RO04BTRL0000000009900142"), Err(IbanCheckDigits));
        assert_eq!(iban("RO03BTRL000000009900142"), Err(IbanLength { expected: 24, found: 23 }));
        assert_eq!(iban("4111.01"), Err(IbanForm));
    }

    #[test]
    fn an_email_is_one_address() {
        assert_eq!(email(" Birou@Petrol.Example ").unwrap(), "birou@petrol.example");
        for text in ["birou", "birou@petrol", "a b@c.example", "a@b.example; c@d.example", "@b.example", "a@b..example"]
        {
            assert_eq!(email(text), Err(EmailForm), "{text}");
        }
    }

    #[test]
    fn a_search_ignores_accents_and_case() {
        assert_eq!(fold("  Moara ȚĂRII  Braşov"), "moara tarii brasov");
        assert_eq!(fold("КОД"), "код");
    }

    #[test]
    fn a_search_drops_the_country_before_a_number_and_nowhere_else() {
        for text in ["RO99001420", " ro 99001420", "RO-99001420", "MD 99001420"] {
            assert_eq!(client_search(text), "99001420", "{text}");
        }
        assert_eq!(client_search("Demo RO Roșu 24 md"), "demo ro rosu 24 md");
    }

    #[test]
    fn a_tidy_letter_is_one_that_cleaning_would_leave_alone() {
        let tidy: Vec<char> = ('\0'..='\u{2fff}').filter(|letter| is_tidy(letter.to_string().as_bytes())).collect();
        assert!("aăâîșțЯ".chars().all(|letter| tidy.contains(&letter)));
        for letter in tidy {
            // A leading space sends it the long way.
            assert_eq!(name(&format!(" A{letter}")), Ok(format!("A{letter}")));
        }
        assert!(["", " a", "a ", "a  b"].iter().all(|text| !is_tidy(text.as_bytes())));
    }

    proptest! {
        #[test]
        fn a_value_once_taken_stays_as_it_is(text in r"\PC{0,30}|(RO|DE|MD)?[0-9.,E+ ]{0,14}") {
            if let Ok(once) = name(&text) {
                prop_assert_eq!(name(&once), Ok(once));
            }
            if let Ok(once) = tax_id(&text) {
                prop_assert_eq!(tax_id(&once.number), Ok(once));
            }
        }
    }
}
