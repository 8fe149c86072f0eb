//! An import from its file to its confirmation. Nothing leaves the terminal before that.

use std::{path::Path, sync::Arc};

use ringside_client::{NotSent, RequestError, Status};
use ringside_documents::{
    Unreadable,
    clients::{ClientFile, ListChoices, ListProgress},
};
use ringside_protocol::{Action, Outcome, Query};
use serde::Serialize;
use ts_rs::TS;

use super::preview::{LineKind, Preview, PreviewView};
use crate::{Office, Span};

#[derive(Default)]
pub(crate) struct Import {
    /// Counts the readings begun. One that has been overtaken is thrown away.
    turn: u32,
    /// The last turn before this file was opened.
    number: u32,
    file_name: String,
    file: Option<Arc<ClientFile>>,
    choices: ListChoices,
    progress: Option<ListProgress>,
    unreadable: Option<Unreadable>,
    preview: Option<Arc<Preview>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ImportView {
    /// Differs for each opening, be it of the same file.
    pub number: u32,
    pub file_name: String,
    /// What a person has decided about this file so far.
    pub choices: ListChoices,
    /// While the file is being read. A preview beside it is of the choices before.
    pub progress: Option<ListProgress>,
    pub unreadable: Option<Unreadable>,
    pub preview: Option<PreviewView>,
}

impl Import {
    /// `None` while no file is chosen.
    pub(crate) fn view(&self, only: Option<LineKind>, span: Span) -> Option<ImportView> {
        (!self.file_name.is_empty()).then(|| ImportView {
            number: self.number,
            file_name: self.file_name.clone(),
            choices: self.choices.clone(),
            progress: self.progress,
            unreadable: self.unreadable.clone(),
            preview: self.preview.as_ref().map(|preview| preview.view(only, span)),
        })
    }

    fn begin_reading(&mut self) -> u32 {
        self.progress = Some(ListProgress::Opening { rows: 0 });
        self.turn += 1;
        self.turn
    }
}

impl Office {
    /// Reads a list and previews it, in place of any other. It blocks until then.
    pub fn open_list(&self, path: &Path) {
        let file_name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
        let turn = self.edit_import(|import| {
            *import = Import { turn: import.turn, number: import.turn, file_name, ..Import::default() };
            import.begin_reading()
        });
        match ClientFile::open(path, |progress| self.report(turn, progress)) {
            Ok(file) => self.preview(turn, Arc::new(file), &ListChoices::default()),
            Err(cause) => self.finish_reading(turn, |import| import.unreadable = Some(cause)),
        }
    }

    /// Previews the same file with a person's own choices. It blocks until then.
    pub fn reread_list(&self, choices: &ListChoices) {
        let begun = self.edit_import(|import| {
            let file = import.file.clone()?;
            import.choices = choices.clone();
            Some((import.begin_reading(), file))
        });
        if let Some((turn, file)) = begun {
            self.preview(turn, file, choices);
        }
    }

    pub fn close_list(&self) {
        self.edit_import(|import| *import = Import { turn: import.turn + 1, ..Import::default() });
    }

    /// Sends the preview's new and changed rows as one command, and returns once the picture shows its
    /// outcome. `None` means unknown, not failed.
    pub async fn confirm_import(&self) -> Result<Option<Outcome>, NotSent> {
        let preview = self.edit_import(|import| import.preview.clone().filter(|_| import.progress.is_none()));
        let preview = preview.ok_or_else(|| NotSent::Malformed { detail: "no list has been read".into() })?;
        let pending = self.0.link.act(Action::ImportClients { rows: preview.to_send.clone() }).await?;
        let outcome = pending.outcome().await;
        self.catch_up().await;
        Ok(outcome)
    }

    /// An import is answered beside the stream, so its answer can overtake its rows. A reply cannot.
    async fn catch_up(&self) {
        let link = &self.0.link;
        while link.query(Query::Firms).await == Err(RequestError::Offline) {
            let goes_on = link.until(|state| match state.status {
                Status::Live { .. } => Some(true),
                Status::SignedOut { .. } => Some(false),
                _ => None,
            });
            if !goes_on.await {
                return;
            }
        }
    }

    fn preview(&self, turn: u32, file: Arc<ClientFile>, choices: &ListChoices) {
        let list = file.read(choices, |progress| self.report(turn, progress));
        // Copied first, since the stream waits for as long as the picture is being read.
        let preview = self.books(|books| books.firm.clone()).map(|firm| Arc::new(Preview::of(list, &firm)));
        self.finish_reading(turn, |import| (import.file, import.preview) = (Some(file), preview));
    }

    fn report(&self, turn: u32, progress: ListProgress) {
        self.in_turn(turn, |import| import.progress = Some(progress));
    }

    fn finish_reading(&self, turn: u32, edit: impl FnOnce(&mut Import)) {
        self.in_turn(turn, |import| {
            import.progress = None;
            edit(import);
        });
    }

    fn in_turn(&self, turn: u32, edit: impl FnOnce(&mut Import)) {
        self.edit_import(|import| (import.turn == turn).then(|| edit(import)));
    }

    fn edit_import<T>(&self, edit: impl FnOnce(&mut Import) -> T) -> T {
        let edited = edit(&mut self.0.import.lock());
        self.announce_change();
        edited
    }
}
