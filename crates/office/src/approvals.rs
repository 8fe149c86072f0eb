//! A firm's approval files, each as it stands today.

use std::cmp::Reverse;

use ringside_rules::{
    firm::{ApprovalFile, ApprovalStanding},
    identity::fold,
};
use serde::Serialize;
use ts_rs::TS;

use crate::{Slice, Span, clients::Words, office::Books};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ApprovalLine {
    pub file: ApprovalFile,
    /// The client's name, or the firm's where the file is its own.
    pub holder: String,
    pub standing: ApprovalStanding,
    /// A later file for the same ring and holder has been validated.
    pub renewed: bool,
}

impl<'a> Books<'a> {
    /// Those about to end come first, then those that wait, then the rest from the newest.
    pub(crate) fn approvals(self, search: &str, span: Span) -> Slice<ApprovalLine> {
        let ending: Vec<_> = self.firm.approvals_ending(self.now).map(|file| file.number).collect();
        let words = Words::of(search);
        let matches = |file: &&ApprovalFile| {
            let code = file.filing.client.as_ref().map_or("", |code| code.as_str());
            words.is_empty() || words.are_in(&fold(&format!("{} {code}", self.holder(file))))
        };
        let mut files: Vec<_> = self.firm.approvals.iter().filter(matches).collect();
        let today = self.today();
        files.sort_by_cached_key(|file| {
            let waits = file.standing(today) == ApprovalStanding::Waiting;
            Reverse((ending.binary_search(&file.number).is_ok(), waits, file.number))
        });
        span.of(&files, |file| Some(self.approval_line(file)))
    }

    pub(crate) fn approval_line(self, file: &ApprovalFile) -> ApprovalLine {
        let approved_until = self.firm.approved_until(file.filing.ring, file.filing.client.as_ref());
        ApprovalLine {
            file: file.clone(),
            holder: self.holder(file).to_owned(),
            standing: file.standing(self.today()),
            renewed: approved_until.is_some_and(|until| until > file.valid_until),
        }
    }

    fn holder(self, file: &ApprovalFile) -> &'a str {
        let client = file.filing.client.as_ref().and_then(|code| self.firm.clients.get(code));
        client.map_or(&self.firm.profile.name, |client| &client.details.name)
    }
}
