//! Tells a text file's encoding: UTF-8, UTF-16, Windows-1250 or Windows-1251.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1251};

use super::Unreadable;

const SAMPLE: usize = 4096;

pub(super) fn decode(bytes: &[u8]) -> Result<String, Unreadable> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?,
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes)?,
        [0xFF, 0xFE, rest @ ..] => utf16(rest, UTF_16LE)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, UTF_16BE)?,
        [0xEF, 0xBB, 0xBF, rest @ ..] => str::from_utf8(rest).map_or_else(|_| eight_bit(rest), String::from),
        _ => match unmarked_utf16(bytes) {
            Some(encoding) => utf16(bytes, encoding)?,
            None => eight_bit(bytes),
        },
    };
    // DOS programs end a file with Ctrl-Z, and some pad it with zeros.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let start: String = text.trim_start().chars().take(SAMPLE).collect();
    let controls = start.chars().filter(|letter| letter.is_ascii_control() && !letter.is_whitespace()).count();
    if start.starts_with("%PDF") || start.starts_with(r"{\rtf") || controls * 50 > start.len() {
        return Err(Unreadable::UnknownFormat);
    }
    if ["<?xml", "<!doctype", "<html", "<table", "<meta"].iter().any(|tag| start.to_lowercase().starts_with(tag)) {
        return Err(Unreadable::Markup);
    }
    Ok(text.to_owned())
}

/// Digits, separators and Latin letters all have a zero byte in UTF-16, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(SAMPLE);
    let zeros = |side: usize| pairs().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count();
    [(UTF_16LE, zeros(1)), (UTF_16BE, zeros(0))]
        .into_iter()
        .find(|(_, zeros)| zeros * 8 > pairs().count())
        .map(|(encoding, _)| encoding)
}

fn utf16(bytes: &[u8], encoding: &'static Encoding) -> Result<String, Unreadable> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    text.map(String::from).ok_or_else(|| Unreadable::damaged("its UTF-16 text breaks off"))
}

fn utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> Result<String, Unreadable> {
    let letters = bytes.chunks(4).map(|unit| char::from_u32(number(unit.try_into().ok()?)));
    letters.collect::<Option<String>>().ok_or_else(|| Unreadable::damaged("its UTF-32 text breaks off"))
}

/// UTF-8 or a code page, or both where an older program added to a UTF-8 file.
fn eight_bit(bytes: &[u8]) -> String {
    let is_sure = |text: &str| text.is_ascii() || text.chars().any(|letter| !letter.is_ascii() && !by_chance(letter));
    if let Some(text) = str::from_utf8(bytes).ok().filter(|text| is_sure(text) || utf8_evidence(bytes) >= 0) {
        return text.to_owned();
    }
    let mostly_utf8 = utf8_evidence(bytes) > 0;
    let is_utf8 = |line: &[u8]| match utf8_evidence(line) {
        0 => mostly_utf8,
        evidence => evidence > 0,
    };
    let lines = || bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let code_page = code_page(lines().filter(|line| !is_utf8(line)));
    let in_code_page = |bytes| code_page.decode_without_bom_handling(bytes).0;
    let mut text = String::with_capacity(bytes.len());
    for line in lines() {
        if is_utf8(line) {
            text.extend(line.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), in_code_page(chunk.invalid())]));
        } else {
            text.push_str(&in_code_page(line));
        }
    }
    text
}

/// "ĂŞ", "ÂŞ" and "ÎŞ" in Windows-1250 happen to be valid UTF-8, for "ê", "ª" and a Greek letter.
fn by_chance(letter: char) -> bool {
    matches!(letter, 'ê' | 'ª' | '\u{370}'..='\u{3ff}' | '\u{500}'..='\u{7ff}')
}

/// The letters that speak for UTF-8, less the letters and bytes that speak against it.
fn utf8_evidence(bytes: &[u8]) -> isize {
    let weight = |(letter, next): (char, char)| match by_chance(letter) {
        true if next.is_ascii_uppercase() => -1,
        true => isize::from(by_chance(next)),
        false => isize::from(!letter.is_ascii()),
    };
    let of_text = |text: &str| text.chars().zip(text.chars().skip(1).chain([' '])).map(weight).sum::<isize>();
    bytes.utf8_chunks().map(|chunk| of_text(chunk.valid()) - chunk.invalid().len() as isize).sum()
}

/// A Cyrillic word is all high bytes; a Romanian word with an accent has plain letters too.
fn code_page<'a>(lines: impl Iterator<Item = &'a [u8]>) -> &'static Encoding {
    let is_accented = |byte: &u8| *byte >= 0xC0 || matches!(byte, 0xAA | 0xBA);
    let words = lines.flat_map(|line| line.split(|byte| !byte.is_ascii_alphabetic() && !is_accented(byte)));
    let (mut cyrillic, mut latin) = (0_usize, 0_usize);
    for word in words.filter(|word| word.len() > 1 && !word.is_ascii()) {
        if word.iter().all(is_accented) {
            cyrillic += 1;
        } else {
            latin += 1;
        }
    }
    if cyrillic > latin { WINDOWS_1251 } else { WINDOWS_1250 }
}
