//! Gathers the cells that a format's reader finds, and holds every format to the same limits.

use super::{MEGABYTE, Row, Sheet, UNPACKED_MEGABYTES, Unreadable, column_letters};

pub(super) const MOST_ROWS: u32 = 250_000;
pub(super) const MOST_COLUMNS: u32 = 512;
pub(super) const MOST_CELLS: u32 = 5_000_000;
const MOST_SHEETS: u32 = 1_000;
const ROWS_PER_REPORT: u32 = 2_000;

pub(super) struct Collector<'a> {
    sheets: Vec<Sheet>,
    rows: u32,
    cells: u32,
    /// Counted apart from the archive's size, since one stored text can be repeated in any number of cells.
    text_bytes: u64,
    on_rows: &'a mut dyn FnMut(u32),
}

impl<'a> Collector<'a> {
    pub(super) fn new(on_rows: &'a mut dyn FnMut(u32)) -> Self {
        Self { sheets: Vec::new(), rows: 0, cells: 0, text_bytes: 0, on_rows }
    }

    pub(super) fn start_sheet(&mut self, name: &str, hidden: bool, counts_from_1904: bool) -> Result<(), Unreadable> {
        if self.sheets.len() >= MOST_SHEETS as usize {
            return Err(Unreadable::TooManySheets { most: MOST_SHEETS });
        }
        self.sheets.push(Sheet { name: name.to_owned(), hidden, counts_from_1904, rows: Vec::new() });
        Ok(())
    }

    /// Takes a cell of the present sheet. Both coordinates count from 0, and an empty cell counts for nothing.
    pub(super) fn put(&mut self, row: u32, column: usize, text: &str) -> Result<(), Unreadable> {
        let text =
            text.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}'));
        if text.is_empty() {
            return Ok(());
        }
        self.count(text)?;
        let sheet = self.sheets.last_mut().ok_or_else(|| Unreadable::damaged("a cell lies outside any sheet"))?;
        let number = row.saturating_add(1);
        let cell = || format!("{}{number}", column_letters(column));
        if number > MOST_ROWS {
            return Err(Unreadable::TooManyRows { sheet: sheet.name.clone(), cell: cell(), most: MOST_ROWS });
        }
        if column >= MOST_COLUMNS as usize {
            return Err(Unreadable::TooManyColumns { sheet: sheet.name.clone(), cell: cell(), most: MOST_COLUMNS });
        }
        match sheet.rows.last_mut().filter(|last| last.number == number) {
            Some(last) => last.cells.push((column, text.to_owned())),
            None => {
                sheet.rows.push(Row { number, cells: vec![(column, text.to_owned())] });
                self.rows += 1;
                if self.rows.is_multiple_of(ROWS_PER_REPORT) {
                    (self.on_rows)(self.rows);
                }
            }
        }
        Ok(())
    }

    fn count(&mut self, text: &str) -> Result<(), Unreadable> {
        self.cells += 1;
        self.text_bytes += text.len() as u64;
        if self.cells > MOST_CELLS {
            return Err(Unreadable::TooManyCells { most: MOST_CELLS });
        }
        if self.text_bytes > u64::from(UNPACKED_MEGABYTES) * MEGABYTE {
            return Err(Unreadable::UnpacksTooLarge { megabytes: UNPACKED_MEGABYTES });
        }
        Ok(())
    }

    /// The sheets that hold something.
    pub(super) fn finish(mut self) -> Vec<Sheet> {
        self.sheets.retain(|sheet| !sheet.rows.is_empty());
        self.sheets
    }
}
