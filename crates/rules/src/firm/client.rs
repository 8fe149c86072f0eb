//! A firm's clients, and what importing a list would do to them.

use std::collections::{HashMap, HashSet};

use chrono::{Datelike, NaiveDate};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Firm, FirmFault, FirmField, Limits};
use crate::{
    ClientCode,
    identity::{self, IdentityFault},
};

pub const MAX_IMPORT_ROWS: u32 = 100_000;
pub const MAX_CLIENTS: u32 = 200_000;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Client {
    pub code: ClientCode,
    pub details: ClientDetails,
    pub suspended: bool,
    pub limits: Limits,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ClientDetails {
    pub name: String,
    /// No two clients of a firm share one.
    pub tax_id: String,
    pub iban: Option<String>,
    pub email: Option<String>,
    /// The mandate contract's last day; `null` if it has no end.
    pub mandate_until: Option<NaiveDate>,
}

/// A row of a client list. A value that it lacks leaves the stored one as it is.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ImportRow {
    /// The tax id finds the client. A code only guards against a mix-up, and one that the firm does not
    /// have is ignored, since only the exchange allots codes.
    pub code: Option<ClientCode>,
    pub details: ClientDetails,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum ImportVerdict {
    New(ClientDetails),
    /// The client as it would become.
    Changed(Client),
    Unchanged,
    Faulty(FirmFault),
}

impl Client {
    pub fn new(code: ClientCode, details: ClientDetails) -> Self {
        Self { code, details, suspended: false, limits: Limits::default() }
    }
}

impl ClientDetails {
    pub fn named(name: &str, tax_id: &str) -> Self {
        Self { name: name.into(), tax_id: tax_id.into(), iban: None, email: None, mandate_until: None }
    }

    /// The details in their one spelling, or the first thing wrong with them.
    pub fn checked(&self) -> Result<Self, FirmFault> {
        if self.mandate_until.is_some_and(|until| !(1..=9999).contains(&until.year())) {
            return Err(FirmFault::Invalid { field: FirmField::MandateUntil });
        }
        Ok(Self {
            name: identity::name(&self.name).map_err(fault_in(FirmField::Name))?,
            tax_id: identity::tax_id(&self.tax_id).map_err(fault_in(FirmField::TaxId))?.number,
            iban: self.iban.as_deref().map(checked_iban).transpose()?,
            email: self.email.as_deref().map(identity::email).transpose().map_err(fault_in(FirmField::Email))?,
            mandate_until: self.mandate_until,
        })
    }

    fn over(self, stored: &Self) -> Self {
        Self {
            iban: self.iban.or_else(|| stored.iban.clone()),
            email: self.email.or_else(|| stored.email.clone()),
            mandate_until: self.mandate_until.or(stored.mandate_until),
            ..self
        }
    }
}

pub(super) fn checked_iban(text: &str) -> Result<String, FirmFault> {
    identity::iban(text).map_err(fault_in(FirmField::Iban))
}

fn fault_in(field: FirmField) -> impl Fn(IdentityFault) -> FirmFault {
    move |cause| FirmFault::Identity { field, cause }
}

impl Firm {
    pub fn client(&self, code: &ClientCode) -> Result<&Client, FirmFault> {
        self.clients.get(code).ok_or_else(|| FirmFault::UnknownClient { client: code.clone() })
    }

    /// The details as they would be stored for the client `code`, or with `None` for a new one.
    pub fn check_client(&self, code: Option<&ClientCode>, details: &ClientDetails) -> Result<ClientDetails, FirmFault> {
        let details = details.checked()?;
        match self.clients.values().find(|client| client.details.tax_id == details.tax_id) {
            Some(other) if Some(&other.code) != code => Err(FirmFault::TaxIdTaken { client: other.code.clone() }),
            _ => Ok(details),
        }
    }

    /// What each row would do. The terminal's preview and the exchange's import both come from here.
    pub fn plan_import(&self, rows: &[ImportRow]) -> Vec<ImportVerdict> {
        let by_tax_id: HashMap<_, _> =
            self.clients.values().map(|client| (client.details.tax_id.as_str(), client)).collect();
        let mut seen = HashSet::new();
        let mut judge = |row: &ImportRow| {
            let details = row.details.checked()?;
            if !seen.insert(details.tax_id.clone()) {
                return Err(FirmFault::DuplicateRow);
            }
            let coded = row.code.as_ref().and_then(|code| self.clients.get(code));
            if let Some(other) = coded.filter(|client| client.details.tax_id != details.tax_id) {
                return Err(FirmFault::CodeMismatch { client: other.code.clone() });
            }
            let Some(&stored) = by_tax_id.get(details.tax_id.as_str()) else { return Ok(ImportVerdict::New(details)) };
            let details = details.over(&stored.details);
            if details == stored.details {
                return Ok(ImportVerdict::Unchanged);
            }
            Ok(ImportVerdict::Changed(Client { details, ..stored.clone() }))
        };
        rows.iter().map(|row| judge(row).unwrap_or_else(ImportVerdict::Faulty)).collect()
    }
}
