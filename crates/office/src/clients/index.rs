//! The clients by name, folded once, so that a search of 100,000 costs one pass and scrolling costs none.

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDate;
use ringside_rules::{
    ClientCode,
    firm::{Client, FirmChange},
    identity::{client_search, fold},
};

use super::{ClientFilter, ClientStanding};

#[derive(Default)]
pub(crate) struct Index {
    by_name: BTreeMap<(String, ClientCode), Entry>,
    names: HashMap<ClientCode, String>,
    last_search: Option<(ClientFilter, NaiveDate, Vec<ClientCode>)>,
}

struct Entry {
    text: String,
    suspended: bool,
    mandate_until: Option<NaiveDate>,
}

/// What was searched for, folded.
pub(crate) struct Words(Vec<String>);

impl Words {
    pub(crate) fn of(search: &str) -> Self {
        Self(client_search(search).split_whitespace().map(str::to_owned).collect())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn are_in(&self, folded: &str) -> bool {
        self.0.iter().all(|word| folded.contains(word))
    }
}

impl Index {
    pub(super) fn of<'a>(clients: impl Iterator<Item = &'a Client>) -> Self {
        let mut index = Self::default();
        clients.for_each(|client| index.put(client));
        index
    }

    pub(crate) fn absorb(&mut self, change: &FirmChange) {
        match change {
            FirmChange::Clients { clients } => clients.iter().for_each(|client| self.put(client)),
            FirmChange::ClientRemoved { code } => self.remove(code),
            _ => {}
        }
    }

    fn put(&mut self, Client { code, details, suspended, .. }: &Client) {
        self.remove(code);
        let name = fold(&details.name);
        let numbers = format!("{code} {}", details.tax_id).to_ascii_lowercase();
        let text = format!("{name} {numbers} {}", details.email.as_deref().unwrap_or_default());
        let entry = Entry { text, suspended: *suspended, mandate_until: details.mandate_until };
        self.names.insert(code.clone(), name.clone());
        self.by_name.insert((name, code.clone()), entry);
    }

    fn remove(&mut self, code: &ClientCode) {
        self.last_search = None;
        if let Some(name) = self.names.remove(code) {
            self.by_name.remove(&(name, code.clone()));
        }
    }

    pub(super) fn matching<'a>(&'a self, words: &'a Words) -> impl Iterator<Item = &'a ClientCode> {
        self.entries(words).map(|(code, _)| code)
    }

    fn entries<'a>(&'a self, words: &'a Words) -> impl Iterator<Item = (&'a ClientCode, &'a Entry)> {
        self.by_name.iter().filter(|(_, entry)| words.are_in(&entry.text)).map(|((_, code), entry)| (code, entry))
    }

    pub(super) fn find(&mut self, filter: &ClientFilter, today: NaiveDate) -> &[ClientCode] {
        let last = self.last_search.take().filter(|(asked, day, _)| asked == filter && *day == today);
        let search = last.unwrap_or_else(|| {
            let words = Words::of(&filter.search);
            let passes = |entry: &Entry| {
                !filter.troubled
                    || ClientStanding::of(entry.suspended, entry.mandate_until, today) != ClientStanding::Active
            };
            let found = self.entries(&words).filter(|(_, entry)| passes(entry)).map(|(code, _)| code.clone());
            (filter.clone(), today, found.collect())
        });
        &self.last_search.insert(search).2
    }
}
