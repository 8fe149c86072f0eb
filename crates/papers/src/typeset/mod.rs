//! Runs Typst over the one template. It can read the paper and the fonts, and no file, package or clock.

mod text;

use std::sync::LazyLock;

use serde_json::json;
use typst::{
    Library, LibraryExt, World,
    diag::{FileError, FileResult, SourceDiagnostic},
    foundations::{Bytes, Datetime, Duration, Smart},
    syntax::{FileId, Source},
    text::{Font, FontBook},
    utils::LazyHash,
};
use typst_pdf::PdfOptions;

use self::text::Legible;
use crate::{Paper, PaperError, words::say};

const FAMILIES: [&str; 2] = ["Libertinus Serif", "DejaVu Sans Mono"];

struct Workshop {
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
    template: Source,
}

static WORKSHOP: LazyLock<Workshop> = LazyLock::new(|| {
    let fonts = typst_assets::fonts().filter_map(|data| Font::new(Bytes::new(data), 0));
    let fonts: Vec<_> = fonts.filter(|font| FAMILIES.contains(&font.info().family.as_str())).collect();
    Workshop {
        library: LazyHash::new(Library::default()),
        book: LazyHash::new(FontBook::from_fonts(&fonts)),
        fonts,
        template: Source::detached(include_str!("paper.typ")),
    }
});

/// The paper as JSON, which is the only file there is.
struct Job(Bytes);

pub(crate) fn pdf(paper: &Paper) -> Result<Vec<u8>, PaperError> {
    let mut data = json!(paper);
    let mut legible = Legible::new(|sign| WORKSHOP.fonts.iter().any(|font| font.info().coverage.contains(sign.into())));
    legible.mend(&mut data);
    data["missing_signs"] = json!(legible.has_replaced().then(|| say!(
        paper.words,
        "Un semn care nu poate fi tipărit este înlocuit cu codul său Unicode, în forma [U+0000].",
        "A character that cannot be printed is replaced by its Unicode number, in the form [U+0000].",
    )));

    let options = PdfOptions { creator: Smart::Custom(Some("Ringside".into())), ..PdfOptions::default() };
    let pages = typst::compile(&Job(Bytes::from_string(data.to_string()))).output;
    let pdf = pages.and_then(|pages| typst_pdf::pdf(&pages, &options));
    // Typst remembers all that it lays out, for an editor's sake. Here no document is set twice.
    typst::comemo::evict(0);
    pdf.map_err(|errors| PaperError::Typesetting { detail: explain(&errors) })
}

fn explain(errors: &[SourceDiagnostic]) -> String {
    errors.iter().map(|error| error.message.as_str()).collect::<Vec<_>>().join("; ")
}

impl World for Job {
    fn library(&self) -> &LazyHash<Library> {
        &WORKSHOP.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &WORKSHOP.book
    }

    fn main(&self) -> FileId {
        WORKSHOP.template.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main() { Ok(WORKSHOP.template.clone()) } else { Err(FileError::AccessDenied) }
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Ok(self.0.clone())
    }

    fn font(&self, index: usize) -> Option<Font> {
        WORKSHOP.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
