//! A firm's clients: adding, changing, importing and removing them.

use std::{collections::HashSet, sync::Arc};

use ringside_protocol::{Accepted, ImportCounts, Problem};
use ringside_rules::{
    ClientCode,
    deal::Deals,
    firm::{
        Client, ClientDetails, ClientRoll, Firm, FirmChange, FirmFault, ImportRow, ImportVerdict, Limits, MAX_CLIENTS,
        MAX_IMPORT_ROWS, User,
    },
};

use super::{Effect, Event, Market, Member, Turn, decide::Decided};

const CODE_SIGNS: usize = 6;
/// How many of an import's clients its answer, and so the audit log, names.
const MOST_NAMED: usize = 200;

/// What a list would do to a firm's clients. A long one takes long to judge, so that is done away from the sequencer.
pub(crate) struct ImportPlan {
    /// It holds only while the firm has these very clients.
    clients: Arc<ClientRoll>,
    verdicts: Vec<ImportVerdict>,
}

impl ImportPlan {
    /// `None` for a list that is too long to be taken.
    pub(crate) fn of(firm: &Firm, rows: &[ImportRow]) -> Option<Self> {
        let fits = rows.len() <= MAX_IMPORT_ROWS as usize;
        fits.then(|| Self { clients: firm.clients.clone(), verdicts: firm.plan_import(rows) })
    }
}

impl Market {
    /// Codes are drawn, not counted, so they say nothing of other firms' clients. The leading letter keeps
    /// a spreadsheet from reading one as a number.
    pub(super) fn allot_code(&self, turn: &mut Turn<'_>, drawn: &mut HashSet<ClientCode>) -> ClientCode {
        loop {
            let code = ClientCode::from(format!("C{}", turn.random_code(CODE_SIGNS)));
            if !self.client_codes.contains(&code) && drawn.insert(code.clone()) {
                return code;
            }
        }
    }

    pub(super) fn add_client(&self, turn: &mut Turn<'_>, details: &ClientDetails) -> Decided {
        let member = self.employer(turn.by)?;
        let details = member.firm.check_client(None, details)?;
        member.has_room_for(1)?;
        let code = self.allot_code(turn, &mut HashSet::new());
        let accepted = Accepted { client: Some(code.clone()), ..Accepted::default() };
        Ok(member.put_client(Client::new(code, details)).answering(accepted))
    }

    pub(super) fn import_clients(&self, turn: &mut Turn<'_>, rows: &[ImportRow]) -> Decided {
        let member = self.employer(turn.by)?;
        let ready = turn.import_plan.take().filter(|plan| Arc::ptr_eq(&plan.clients, &member.firm.clients));
        let plan = ready.or_else(|| ImportPlan::of(&member.firm, rows));
        let verdicts = plan.ok_or(FirmFault::TooMany { limit: MAX_IMPORT_ROWS })?.verdicts;
        let (mut clients, mut added) = (Vec::new(), Vec::new());
        let (mut drawn, mut counts) = (HashSet::new(), ImportCounts::default());
        for (index, verdict) in (0..).zip(verdicts) {
            match verdict {
                ImportVerdict::Faulty(fault) => return Err(Problem::ImportRow { index, fault }.into()),
                ImportVerdict::Unchanged => counts.unchanged += 1,
                ImportVerdict::Changed(client) => {
                    counts.changed += 1;
                    clients.push(client);
                }
                ImportVerdict::New(details) => {
                    counts.new += 1;
                    added.push(Client::new(self.allot_code(turn, &mut drawn), details));
                }
            }
        }
        member.has_room_for(counts.new)?;
        clients.append(&mut added);
        let imported_clients = Some(clients.iter().take(MOST_NAMED).map(|client| client.code.clone()).collect());
        let effect =
            if clients.is_empty() { Effect::default() } else { Effect::on(member, FirmChange::Clients { clients }) };
        Ok(effect.answering(Accepted { imported: Some(counts), imported_clients, ..Accepted::default() }))
    }
}

impl Member {
    pub(super) fn edit_client(&self, code: &ClientCode, details: &ClientDetails, deals: &Deals) -> Decided {
        let stored = self.firm.client(code)?;
        let details = self.firm.check_client(Some(code), details)?;
        // Another tax id is another company, which would inherit this one's trades and approval files.
        if details.tax_id != stored.details.tax_id {
            self.has_no_history(code, deals)?;
        }
        Ok(self.put_client(Client { details, ..stored.clone() }))
    }

    pub(super) fn suspend_client(&self, code: &ClientCode, suspended: bool) -> Decided {
        Ok(self.put_client(Client { suspended, ..self.firm.client(code)?.clone() }))
    }

    pub(super) fn limit_client(&self, code: &ClientCode, limits: &Limits) -> Decided {
        limits.check()?;
        Ok(self.put_client(Client { limits: limits.clone(), ..self.firm.client(code)?.clone() }))
    }

    pub(super) fn remove_client(&self, code: &ClientCode, deals: &Deals) -> Decided {
        self.firm.client(code)?;
        self.has_no_history(code, deals)?;
        let unassign = |user: &User| {
            let mut user = user.clone();
            let was_assigned = user.access.clients.as_mut()?.remove(code);
            was_assigned.then(|| Event::Firm { firm: self.firm.id().clone(), change: FirmChange::User { user } })
        };
        let mut effect = Effect::on(self, FirmChange::ClientRemoved { code: code.clone() });
        effect.events.extend(self.firm.users.values().filter_map(unassign));
        Ok(effect)
    }

    pub(super) fn put_client(&self, client: Client) -> Effect {
        Effect::on(self, FirmChange::Clients { clients: vec![client] })
    }

    fn has_room_for(&self, more: u32) -> Result<(), FirmFault> {
        let fits = self.firm.clients.len() + more as usize <= MAX_CLIENTS as usize;
        if fits { Ok(()) } else { Err(FirmFault::TooMany { limit: MAX_CLIENTS }) }
    }

    fn has_no_history(&self, code: &ClientCode, deals: &Deals) -> Result<(), FirmFault> {
        let filed = self.firm.approvals.iter().any(|file| file.filing.client.as_ref() == Some(code))
            || self.firm.papers.iter().any(|paper| paper.client == *code)
            || deals.requests().any(|request| request.form.client == *code);
        if filed || self.traded_for.contains(code) || self.firm.profile.own_account == *code {
            return Err(FirmFault::ClientHasHistory);
        }
        Ok(())
    }
}
