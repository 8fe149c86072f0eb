//! The ticket's client picker.

use ringside_rules::{
    ApprovalHolder, ClientCode, Member, Reason, Session, Side, firm::Trader, identity::client_search,
};
use serde::Serialize;
use ts_rs::TS;

use crate::{listing::matches, row::NamedClient, scene::Scene};

const MOST_CHOICES: usize = 50;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ClientChoice {
    pub client: NamedClient,
    /// Why an order for this client would be stopped here, whatever its terms.
    pub obstacle: Option<Reason>,
}

impl Scene<'_> {
    /// The first clients that match, of those that this broker trades for. Without a session, of all the firm's.
    pub(crate) fn client_choices(self, search: &str, place: Option<(&Session, Side)>) -> Vec<ClientChoice> {
        let Some(trader) = self.picture.trader(self.now) else { return Vec::new() };
        let search = client_search(search);
        let allowed = trader
            .firm
            .clients
            .values()
            .filter(|client| place.is_none() || trader.user.access.covers_client(&client.code));
        let found = allowed
            .filter(|client| matches(&search, &[client.code.as_str(), &client.details.name, &client.details.tax_id]));
        let choice = |client: &ringside_rules::firm::Client| ClientChoice {
            client: NamedClient { code: client.code.clone(), name: client.details.name.clone() },
            obstacle: place.and_then(|(session, side)| obstacle(&trader, session, side, &client.code)),
        };
        found.take(MOST_CHOICES).map(choice).collect()
    }
}

fn obstacle(trader: &Trader<'_>, session: &Session, side: Side, client: &ClientCode) -> Option<Reason> {
    let ring = session.asset().ring;
    let today = trader.now.in_zone(ring.zone).date_naive();
    let needs_file = ring.approval == ApprovalHolder::ClientToSell && side == Side::Sell;
    if needs_file && trader.approved_until(ring, Some(client)).is_none_or(|last| last < today) {
        return Some(Reason::ApprovalRequired { of_firm: false });
    }
    trader.may_act_for(client, today).err()
}
