//! A firm's clients: the list, one client's card, and the list as a file.

mod import;
mod index;
mod preview;

use chrono::NaiveDate;
use ringside_documents::{
    clients::{ListedClient, client_table},
    table::{Dialect, Table},
};
use ringside_rules::{ClientCode, Currency, Money, firm::Client, identity};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub(crate) use self::{
    import::Import,
    index::{Index, Words},
};
pub use self::{
    import::ImportView,
    preview::{LineKind, LineVerdict, PreviewView},
};
use crate::{Office, Slice, Span, approvals::ApprovalLine, office::Books};

const WARNING_DAYS: i64 = 30;
const MOST_SUGGESTIONS: usize = 50;

#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
pub struct ClientFilter {
    /// Each word must be somewhere in the name, code, tax id or e-mail, whatever its accents and case.
    pub search: String,
    /// Only those that are suspended, or whose mandate has ended or soon will.
    pub troubled: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ClientName {
    pub code: ClientCode,
    /// Empty for a client that has been removed.
    pub name: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ClientStanding {
    Active,
    MandateEnding { days_left: u32 },
    MandateLapsed,
    Suspended,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ClientLine {
    pub client: Client,
    pub own_account: bool,
    pub standing: ClientStanding,
    /// Only in the currencies where there is something.
    pub tied: Vec<Tied>,
}

/// What a client's orders tie up in one currency.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Tied {
    pub currency: Currency,
    pub guarantee: Money,
    pub open_value: Money,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ClientCard {
    pub line: ClientLine,
    /// Newest first.
    pub approvals: Vec<ApprovalLine>,
}

impl ClientStanding {
    fn of(suspended: bool, mandate_until: Option<NaiveDate>, today: NaiveDate) -> Self {
        match mandate_until.map(|until| (until - today).num_days()) {
            _ if suspended => Self::Suspended,
            Some(..0) => Self::MandateLapsed,
            Some(days @ 0..=WARNING_DAYS) => Self::MandateEnding { days_left: days as u32 },
            _ => Self::Active,
        }
    }
}

impl Books<'_> {
    pub(crate) fn client_name(self, code: &ClientCode) -> ClientName {
        let name = self.firm.clients.get(code).map(|client| client.details.name.clone());
        ClientName { code: code.clone(), name: name.unwrap_or_default() }
    }

    pub(crate) fn card(self, code: &ClientCode) -> Option<ClientCard> {
        let files = self.firm.approvals.iter().rev().filter(|file| file.filing.client.as_ref() == Some(code));
        Some(ClientCard { line: self.line(code)?, approvals: files.map(|file| self.approval_line(file)).collect() })
    }

    fn line(self, code: &ClientCode) -> Option<ClientLine> {
        let client = self.firm.clients.get(code)?;
        let tied = self.currencies().into_iter().map(|currency| Tied {
            currency,
            guarantee: self.exposure.blocked_for(code, currency),
            open_value: self.exposure.open_for(code, currency),
        });
        Some(ClientLine {
            client: client.clone(),
            own_account: *code == self.firm.profile.own_account,
            standing: ClientStanding::of(client.suspended, client.details.mandate_until, self.today()),
            tied: tied.filter(|tied| !tied.guarantee.is_zero() || !tied.open_value.is_zero()).collect(),
        })
    }
}

impl Office {
    /// The first clients that match, for a picker.
    pub fn suggest_clients(&self, search: &str) -> Vec<ClientName> {
        let suggest = |index: &mut Index| {
            let codes: Vec<_> = index.matching(&Words::of(search)).take(MOST_SUGGESTIONS).cloned().collect();
            self.books(|books| codes.iter().map(|code| books.client_name(code)).collect())
        };
        self.with_index(suggest).unwrap_or_default()
    }

    /// Every client, by name, as a table that imports back unchanged.
    pub fn client_table(&self, dialect: Dialect) -> Option<Table> {
        let clients = self.books(|books| books.firm.clients.clone())?;
        let mut listed: Vec<_> = clients.values().cloned().map(listed).collect();
        listed.sort_by_cached_key(|client| identity::fold(&client.name));
        Some(client_table(&listed, dialect))
    }

    pub(crate) fn client_lines(&self, filter: &ClientFilter, span: Span) -> Option<Slice<ClientLine>> {
        self.with_index(|index| {
            let found = index.find(filter, self.books(|books| books.today())?);
            self.books(|books| span.of(found, |code| books.line(code)))
        })
    }

    fn with_index<T>(&self, look: impl FnOnce(&mut Index) -> Option<T>) -> Option<T> {
        let mut index = self.0.index.lock();
        if index.is_none() {
            // Copied first, since the stream waits for as long as the picture is being read.
            *index = Some(Index::of(self.books(|books| books.firm.clients.clone())?.values()));
        }
        look(index.as_mut()?)
    }
}

fn listed(Client { code, details, .. }: Client) -> ListedClient {
    ListedClient {
        code: Some(code),
        country: identity::tax_id(&details.tax_id).map_or("", |tax_id| tax_id.country).to_owned(),
        name: details.name,
        tax_id: details.tax_id,
        iban: details.iban,
        email: details.email,
        mandate_until: details.mandate_until,
    }
}
