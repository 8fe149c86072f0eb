//! Approval files: filed with a ring's papers, validated by the exchange, good for a year.

use chrono::{Days, Months, NaiveDate};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Firm, FirmFault, FirmField, Formalities, Paper, checked_text, next_number};
use crate::{ApprovalHolder, ClientCode, Instant, RingId};

const EXTRACT_AGE: Days = Days::new(90);
const VALIDITY: Months = Months::new(12);
const WARNING_DAYS: i64 = 30;
const MAX_PAPERS: u32 = 50;

/// An uploaded document: the SHA-256 of its bytes, in lower-case hexadecimal.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, TS)]
pub struct DocumentId(pub String);

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct FiledPaper {
    pub paper: Paper,
    pub document: DocumentId,
    /// For display only: it never chooses a path.
    pub file_name: String,
    /// Needed for a registry extract.
    pub issued_on: Option<NaiveDate>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Filing {
    pub ring: RingId,
    /// `null` where the file is the firm's (E 3).
    pub client: Option<ClientCode>,
    pub papers: Vec<FiledPaper>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ApprovalFile {
    pub number: u32,
    pub filing: Filing,
    pub filed_on: NaiveDate,
    /// Its last day, once validated.
    pub valid_until: NaiveDate,
    pub status: ApprovalStatus,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ApprovalStatus {
    Filed,
    Validated { at: Instant },
    Rejected { at: Instant, reason: String },
}

/// A file as of some day.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ApprovalStanding {
    Waiting,
    Rejected,
    Valid,
    /// Valid, for 30 days more at most.
    Ending {
        days_left: u32,
    },
    Expired,
}

impl ApprovalFile {
    pub fn standing(&self, today: NaiveDate) -> ApprovalStanding {
        match (&self.status, (self.valid_until - today).num_days()) {
            (ApprovalStatus::Filed, _) => ApprovalStanding::Waiting,
            (ApprovalStatus::Rejected { .. }, _) => ApprovalStanding::Rejected,
            (_, ..0) => ApprovalStanding::Expired,
            (_, days @ 0..=WARNING_DAYS) => ApprovalStanding::Ending { days_left: days as u32 },
            _ => ApprovalStanding::Valid,
        }
    }

    fn is_for(&self, ring: RingId, client: Option<&ClientCode>) -> bool {
        self.filing.ring == ring && self.filing.client.as_ref() == client
    }
}

impl Filing {
    /// The first paper of each line of the ring's checklist that is not yet met.
    pub fn missing(&self) -> Vec<Paper> {
        let unmet = |line: &&&[Paper]| !self.papers.iter().any(|filed| line.contains(&filed.paper));
        Formalities::of(self.ring).checklist.iter().filter(unmet).filter_map(|line| line.first().copied()).collect()
    }

    fn check_papers(&self, today: NaiveDate) -> Result<(), FirmFault> {
        if self.papers.len() > MAX_PAPERS as usize {
            return Err(FirmFault::TooMany { limit: MAX_PAPERS });
        }
        let papers = self.missing();
        if !papers.is_empty() {
            return Err(FirmFault::PapersMissing { papers });
        }
        self.papers.iter().try_for_each(|paper| paper.check(today))
    }
}

impl FiledPaper {
    fn check(&self, today: NaiveDate) -> Result<(), FirmFault> {
        checked_text(&self.file_name, FirmField::FileName)?;
        let earliest = today.checked_sub_days(EXTRACT_AGE).unwrap_or(NaiveDate::MIN);
        match (self.paper, self.issued_on) {
            (_, Some(issued)) if issued > today => Err(FirmFault::Invalid { field: FirmField::IssuedOn }),
            (Paper::RegistryExtract, None) => Err(FirmFault::Missing { field: FirmField::IssuedOn }),
            (Paper::RegistryExtract, Some(issued)) if issued < earliest => Err(FirmFault::ExtractTooOld { earliest }),
            _ => Ok(()),
        }
    }
}

impl Firm {
    /// The last day of the latest validated file: a client's, or with `None` the firm's own.
    pub fn approved_until(&self, ring: RingId, client: Option<&ClientCode>) -> Option<NaiveDate> {
        let validated = self.approvals.iter().filter(|file| matches!(file.status, ApprovalStatus::Validated { .. }));
        validated.filter(|file| file.is_for(ring, client)).map(|file| file.valid_until).max()
    }

    /// The files that end within 30 days and have no validated successor.
    pub fn approvals_ending(&self, now: Instant) -> impl Iterator<Item = &ApprovalFile> {
        self.approvals.iter().filter(move |file| {
            let Filing { ring, client, .. } = &file.filing;
            matches!(file.standing(now.in_zone(ring.zone).date_naive()), ApprovalStanding::Ending { .. })
                && self.approved_until(*ring, client.as_ref()) == Some(file.valid_until)
        })
    }

    /// The file that this filing would open.
    pub fn file_approval(&self, filing: Filing, now: Instant) -> Result<ApprovalFile, FirmFault> {
        let (ring, client) = (filing.ring, filing.client.as_ref());
        self.check_granted(ring)?;
        self.check_holder(ring, client)?;
        if self.approvals.iter().any(|file| file.status == ApprovalStatus::Filed && file.is_for(ring, client)) {
            return Err(FirmFault::AlreadyFiled);
        }
        let filed_on = now.in_zone(ring.zone).date_naive();
        filing.check_papers(filed_on)?;
        // Ruling: a year from filing ends with the day of the same date, as terms in years do in civil law.
        let valid_until = filed_on.checked_add_months(VALIDITY).unwrap_or(NaiveDate::MAX);
        let number = next_number(&self.approvals)?;
        Ok(ApprovalFile { number, filing, filed_on, valid_until, status: ApprovalStatus::Filed })
    }

    /// A waiting file, with the exchange's decision on it.
    pub fn decide_approval(&self, number: u32, status: ApprovalStatus) -> Result<ApprovalFile, FirmFault> {
        let file = self.approvals.iter().find(|file| file.number == number);
        match file.ok_or(FirmFault::UnknownNumber { number })? {
            file if file.status == ApprovalStatus::Filed => Ok(ApprovalFile { status, ..file.clone() }),
            _ => Err(FirmFault::AlreadyDecided),
        }
    }

    pub fn check_granted(&self, ring: RingId) -> Result<(), FirmFault> {
        if self.profile.rings.contains(&ring) { Ok(()) } else { Err(FirmFault::RingNotGranted { ring }) }
    }

    fn check_holder(&self, ring: RingId, client: Option<&ClientCode>) -> Result<(), FirmFault> {
        match (ring.approval, client) {
            (ApprovalHolder::Nobody, _) => Err(FirmFault::ApprovalNotNeeded { ring }),
            (ApprovalHolder::Firm, None) => Ok(()),
            (ApprovalHolder::Firm, Some(_)) => Err(FirmFault::Invalid { field: FirmField::Client }),
            (ApprovalHolder::ClientToSell, None) => Err(FirmFault::Missing { field: FirmField::Client }),
            (ApprovalHolder::ClientToSell, Some(code)) => self.client(code).map(drop),
        }
    }
}
