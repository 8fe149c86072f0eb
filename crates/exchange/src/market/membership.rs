//! A firm's standing with the exchange: admission, suspension and approval files.

use std::collections::{BTreeSet, HashSet};

use ringside_protocol::{Accepted, Decision, Problem};
use ringside_rules::{
    FirmId, Instant, RingId,
    firm::{ApprovalStatus, Client, ClientDetails, Filing, FirmChange, FirmField, FirmProfile, checked_text},
    identity,
};

use super::{Effect, Event, Market, Member, Turn, decide::Decided};

impl Market {
    pub(super) fn admit(&self, turn: &mut Turn<'_>, name: &str, tax_id: &str, rings: &BTreeSet<RingId>) -> Decided {
        let details = ClientDetails::named(name, tax_id).checked()?;
        if self.members().any(|member| member.is_the_same_as(&details)) {
            return Err(Problem::FirmExists.into());
        }
        let id = FirmId::from(format!("F{:03}", self.members.len() + 1));
        let own_account = self.allot_code(turn, &mut HashSet::new());
        let profile = FirmProfile {
            id: id.clone(),
            name: details.name.clone(),
            own_account: own_account.clone(),
            rings: rings.clone(),
            suspended: None,
            halt: None,
            requires_totp: false,
        };
        let change = FirmChange::Clients { clients: vec![Client::new(own_account.clone(), details)] };
        Ok(Effect {
            events: vec![Event::Admitted { profile }, Event::Firm { firm: id.clone(), change }],
            accepted: Accepted { firm: Some(id.clone()), client: Some(own_account), ..Accepted::default() },
            concerns: Some(id),
            ..Effect::default()
        })
    }

    pub(super) fn correct(&self, firm: &FirmId, name: &str, tax_id: &str) -> Decided {
        let member = self.member(firm)?;
        let own = member.firm.client(&member.firm.profile.own_account)?;
        let details = ClientDetails { name: name.into(), tax_id: tax_id.into(), ..own.details.clone() };
        let details = member.firm.check_client(Some(&own.code), &details)?;
        if self.members().any(|other| other.firm.id() != firm && other.is_the_same_as(&details)) {
            return Err(Problem::FirmExists.into());
        }
        let profile = FirmProfile { name: details.name.clone(), ..member.firm.profile.clone() };
        let mut effect = member.put_client(Client { details, ..own.clone() });
        effect.events.push(Event::Corrected { profile });
        Ok(effect)
    }
}

impl Member {
    fn is_the_same_as(&self, details: &ClientDetails) -> bool {
        let profile = &self.firm.profile;
        let own_account = self.firm.clients.get(&profile.own_account);
        identity::fold(&profile.name) == identity::fold(&details.name)
            || own_account.is_some_and(|own| own.details.tax_id == details.tax_id)
    }

    pub(super) fn suspend(&self, reason: &str) -> Decided {
        let reason = checked_text(reason, FirmField::Reason)?;
        Ok(Effect::on_profile(self, |profile| profile.suspended = Some(reason)))
    }

    pub(super) fn file_approval(&self, filing: &Filing, now: Instant) -> Decided {
        let file = self.firm.file_approval(filing.clone(), now)?;
        if !filing.papers.iter().all(|paper| self.documents.contains_key(&paper.document)) {
            return Err(Problem::UnknownDocument.into());
        }
        Ok(self.numbered(file.number, FirmChange::Approval { file }))
    }

    pub(super) fn decide_approval(&self, number: u32, decision: &Decision, at: Instant) -> Decided {
        let status = match decision {
            Decision::Accept => ApprovalStatus::Validated { at },
            Decision::Reject { reason } => {
                ApprovalStatus::Rejected { at, reason: checked_text(reason, FirmField::Reason)? }
            }
        };
        Ok(self.numbered(number, FirmChange::Approval { file: self.firm.decide_approval(number, status)? }))
    }

    pub(super) fn numbered(&self, number: u32, change: FirmChange) -> Effect {
        Effect::on(self, change).answering(Accepted { number: Some(number), ..Accepted::default() })
    }
}
