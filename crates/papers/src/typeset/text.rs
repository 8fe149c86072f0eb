//! Makes any text fit to print: no character is lost, and no word is too long for its column.

use serde_json::Value;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// A longer word may break, after every [`PIECE`] characters.
const LONGEST_WORD: usize = 22;
const PIECE: usize = 4;

pub(super) struct Legible<F> {
    has_glyph: F,
    replaced: bool,
}

impl<F: Fn(char) -> bool> Legible<F> {
    pub(super) fn new(has_glyph: F) -> Self {
        Self { has_glyph, replaced: false }
    }

    pub(super) fn has_replaced(&self) -> bool {
        self.replaced
    }

    /// Mends every string. One that needs places to break becomes the list of its pieces, since a
    /// zero-width space would end up in what is copied from the PDF.
    pub(super) fn mend(&mut self, value: &mut Value) {
        match value {
            Value::String(text) => {
                let mut pieces = pieces(&self.printable(text));
                *value = if pieces.len() == 1 { pieces.remove(0).into() } else { pieces.into() };
            }
            Value::Array(items) => items.iter_mut().for_each(|item| self.mend(item)),
            Value::Object(fields) => fields.values_mut().for_each(|field| self.mend(field)),
            _ => {}
        }
    }

    fn printable(&mut self, text: &str) -> String {
        let mut printable = String::with_capacity(text.len());
        for sign in text.replace("\r\n", "\n").nfc() {
            match sign {
                '\n' if printable.ends_with("\n\n") => {}
                '\n' | ' '..='~' => printable.push(sign),
                '\t' => printable.push(' '),
                _ if !is_invisible(sign) && (self.has_glyph)(sign) => printable.push(sign),
                _ => {
                    self.replaced = true;
                    printable += &format!("[U+{:04X}]", u32::from(sign));
                }
            }
        }
        printable
    }
}

/// Such a character leaves no mark, or turns the text around it, so two names could be made to look alike.
fn is_invisible(sign: char) -> bool {
    sign.is_control()
        || matches!(sign, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}')
        || matches!(sign, '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{fff9}'..='\u{fffc}')
}

fn pieces(text: &str) -> Vec<String> {
    let (mut pieces, mut piece) = (Vec::new(), String::new());
    for word in text.split_inclusive([' ', '\n']) {
        let is_long = word.trim_end_matches([' ', '\n']).chars().count() > LONGEST_WORD;
        for (index, sign) in word.chars().enumerate() {
            if is_long && index > 0 && index % PIECE == 0 && !is_combining_mark(sign) && !" \n".contains(sign) {
                pieces.push(std::mem::take(&mut piece));
            }
            piece.push(sign);
        }
    }
    pieces.push(piece);
    pieces
}
