//! Reads an OpenDocument spreadsheet as a stream.
//!
//! The format says "repeat this row a million times" in a few bytes. `calamine` would lay all of that out in memory
//! before any limit could apply; here each cell meets the limits as it comes.

use std::{
    collections::HashSet,
    io::{BufReader, Cursor, Read},
};

use quick_xml::{
    Reader, XmlVersion,
    escape::unescape,
    events::{BytesStart, Event},
};
use zip::ZipArchive;

use super::{
    Unreadable,
    collector::{Collector, MOST_COLUMNS, MOST_ROWS},
};

pub(super) fn read(archive: &mut ZipArchive<Cursor<&[u8]>>, into: &mut Collector<'_>) -> Result<(), Unreadable> {
    let mut manifest = String::new();
    if let Ok(file) = archive.by_name("META-INF/manifest.xml") {
        file.take(64 * 1024).read_to_string(&mut manifest).map_err(Unreadable::damaged)?;
    }
    if manifest.contains("encryption-data") {
        return Err(Unreadable::Password);
    }
    let mut xml = Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(Unreadable::damaged)?));
    xml.config_mut().expand_empty_elements = true;
    let mut content = Content::default();
    let mut buffer = Vec::new();
    loop {
        match xml.read_event_into(&mut buffer).map_err(Unreadable::damaged)? {
            Event::Start(tag) => content.open(&tag, into)?,
            Event::End(tag) => content.close(tag.name().as_ref(), into)?,
            Event::Text(text) => content.write(&text.xml10_content()),
            Event::CData(text) => content.write(&text.xml10_content()),
            Event::GeneralRef(name) => {
                content.write(&unescape(&format!("&{};", name.xml10_content())).map_err(Unreadable::damaged)?);
            }
            Event::Eof if content.depth > 0 => return Err(Unreadable::damaged("its content breaks off")),
            Event::Eof => return Ok(()),
            _ => {}
        }
        buffer.clear();
    }
}

#[derive(Default)]
struct Content {
    depth: usize,
    /// The depth of the comment or drawing being passed over, whose text is not the cell's.
    ignoring: Option<usize>,
    style: String,
    hidden_styles: HashSet<String>,
    row: u32,
    row_repeats: u32,
    column: usize,
    cells: Vec<(usize, String)>,
    cell: Option<Cell>,
}

struct Cell {
    repeats: u32,
    /// The stored number or date, which wins over the text that shows it.
    value: Option<String>,
    text: String,
}

impl Content {
    fn open(&mut self, tag: &BytesStart<'_>, into: &mut Collector<'_>) -> Result<(), Unreadable> {
        self.depth += 1;
        if self.ignoring.is_some() {
            return Ok(());
        }
        match tag.name().as_ref() {
            "style:style" => self.style = attribute(tag, "style:name").unwrap_or_default(),
            "style:table-properties" if attribute(tag, "table:display").as_deref() == Some("false") => {
                self.hidden_styles.insert(std::mem::take(&mut self.style));
            }
            "table:table" => {
                let hidden = attribute(tag, "table:style-name").is_some_and(|name| self.hidden_styles.contains(&name));
                self.row = 0;
                into.start_sheet(&attribute(tag, "table:name").unwrap_or_default(), hidden, false)?;
            }
            "table:table-row" => (self.column, self.row_repeats) = (0, repeats(tag, "table:number-rows-repeated")),
            "table:table-cell" | "table:covered-table-cell" => {
                let repeats = repeats(tag, "table:number-columns-repeated");
                self.cell = Some(Cell { repeats, value: stored_value(tag), text: String::new() });
            }
            "text:p" | "text:s" | "text:tab" | "text:line-break" => self.write(" "),
            name if name == "office:annotation" || name.starts_with("draw:") => self.ignoring = Some(self.depth),
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if let (Some(cell), None) = (&mut self.cell, self.ignoring) {
            cell.text.push_str(text);
        }
    }

    fn close(&mut self, name: &str, into: &mut Collector<'_>) -> Result<(), Unreadable> {
        self.depth = self.depth.saturating_sub(1);
        if let Some(depth) = self.ignoring {
            self.ignoring = (self.depth >= depth).then_some(depth);
            return Ok(());
        }
        match name {
            "table:table-cell" | "table:covered-table-cell" => self.close_cell(into),
            "table:table-row" => self.close_row(into),
            _ => Ok(()),
        }
    }

    fn close_cell(&mut self, into: &mut Collector<'_>) -> Result<(), Unreadable> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let text = cell.value.unwrap_or(cell.text);
        let columns = self.column..self.column.saturating_add(cell.repeats as usize);
        self.column = columns.end;
        if !text.trim().is_empty() {
            for column in columns.take(MOST_COLUMNS as usize + 1) {
                into.put(self.row, column, &text)?;
                if self.row_repeats > 1 {
                    self.cells.push((column, text.clone()));
                }
            }
        }
        Ok(())
    }

    fn close_row(&mut self, into: &mut Collector<'_>) -> Result<(), Unreadable> {
        let copies = self.row.saturating_add(1)..self.row.saturating_add(self.row_repeats);
        self.row = copies.end;
        let cells = std::mem::take(&mut self.cells);
        if !cells.is_empty() {
            for row in copies.take(MOST_ROWS as usize) {
                cells.iter().try_for_each(|(column, text)| into.put(row, *column, text))?;
            }
        }
        Ok(())
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(name).ok()??;
    attribute.normalized_value(XmlVersion::Implicit1_0).ok().map(String::from)
}

fn repeats(tag: &BytesStart<'_>, name: &str) -> u32 {
    attribute(tag, name).map_or(1, |count| count.parse().unwrap_or(u32::MAX).max(1))
}

fn stored_value(tag: &BytesStart<'_>) -> Option<String> {
    if attribute(tag, "calcext:value-type").as_deref() == Some("error") {
        return None;
    }
    let number = || attribute(tag, "office:value")?.parse::<f64>().ok().map(|number| number.to_string());
    attribute(tag, "office:date-value").or_else(number).or_else(|| attribute(tag, "office:string-value"))
}
