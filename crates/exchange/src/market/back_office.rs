//! A firm's read-only tokens, and the pages of its trades that they open.

use std::collections::BTreeMap;

use ringside_protocol::{
    Accepted, FirmTrade, Problem, ReadToken, Secret, TradePage, TradesAfter,
    limits::{PAGE_ROWS, READ_TOKENS_PER_FIRM},
};
use ringside_rules::{
    AssetId, Counterparties, Side,
    firm::{FirmFault, FirmField, checked_text},
};

use super::{Effect, Event, Market, Member, Turn, decide::Decided};
use crate::accounts::{Digest, new_token, prefix_of};

#[derive(Debug, Default, PartialEq)]
pub(crate) struct BackOffice {
    tokens: BTreeMap<u32, (ReadToken, Digest)>,
    /// A revoked token's number is never given again.
    tokens_made: u32,
    /// The firm's side of each of its trades, oldest first.
    lines: Vec<(AssetId, u32, Side)>,
}

impl BackOffice {
    pub(crate) fn tokens(&self) -> Vec<ReadToken> {
        self.tokens.values().map(|(token, _)| token.clone()).collect()
    }

    pub(super) fn add_token(&mut self, token: &ReadToken, digest: &Digest) {
        self.tokens_made = token.number;
        self.tokens.insert(token.number, (token.clone(), digest.clone()));
    }

    pub(super) fn remove_token(&mut self, number: u32) {
        self.tokens.remove(&number);
    }
}

impl Member {
    pub(super) fn make_read_token(&self, turn: &Turn<'_>, name: &str) -> Decided {
        let name = checked_text(name, FirmField::Name)?;
        if self.back_office.tokens.len() >= READ_TOKENS_PER_FIRM as usize {
            return Err(FirmFault::TooMany { limit: READ_TOKENS_PER_FIRM }.into());
        }
        let (firm, number) = (self.firm.id().clone(), self.back_office.tokens_made + 1);
        let secret = new_token(&firm);
        let token = ReadToken { number, name, made_by: turn.by.clone(), made_at: turn.now };
        Ok(Effect {
            events: vec![Event::ReadTokenMade { firm, token, digest: Digest::of_token(&secret) }],
            accepted: Accepted { number: Some(number), read_token: Some(secret), ..Accepted::default() },
            ..Effect::default()
        })
    }

    pub(super) fn revoke_read_token(&self, number: u32) -> Decided {
        if !self.back_office.tokens.contains_key(&number) {
            return Err(FirmFault::UnknownNumber { number }.into());
        }
        Ok(Effect {
            events: vec![Event::ReadTokenRevoked { firm: self.firm.id().clone(), number }],
            ..Effect::default()
        })
    }
}

impl Market {
    pub(super) fn book_trade(&mut self, asset: &AssetId, parties: &Counterparties) -> Option<()> {
        for (party, side) in [(&parties.buyer, Side::Buy), (&parties.seller, Side::Sell)] {
            self.members.get_mut(&party.firm)?.back_office.lines.push((asset.clone(), parties.trade, side));
        }
        Some(())
    }

    /// A page of the trades of the firm whose read-only token this is.
    pub(crate) fn trades(&self, token: &Secret, page: TradesAfter) -> Result<TradePage, Problem> {
        let digest = Digest::of_token(token);
        let member = prefix_of(token).and_then(|firm| self.members.get(&firm.into()));
        let member = member.filter(|member| member.back_office.tokens.values().any(|(_, kept)| *kept == digest));
        let lines = &member.ok_or(Problem::Unauthenticated)?.back_office.lines;

        let limit = page.limit.map_or(PAGE_ROWS, |limit| limit as usize);
        if !(1..=PAGE_ROWS).contains(&limit) {
            return Err(Problem::Malformed { detail: format!("the limit must be from 1 to {PAGE_ROWS}") });
        }
        let mut wanted = (1..).zip(lines).skip(page.after as usize);
        let trades =
            wanted.by_ref().take(limit).map(|(line, (asset, trade, side))| self.line(line, asset, *trade, *side));
        let trades = trades.collect::<Option<_>>().ok_or(Problem::Unavailable)?;
        Ok(TradePage { trades, more: wanted.next().is_some() })
    }

    fn line(&self, line: u32, id: &AssetId, number: u32, side: Side) -> Option<FirmTrade> {
        let session = self.sessions.get(id)?;
        let (asset, parties) = (session.asset(), session.counterparties(number)?);
        let trade = session.trades().get(number.checked_sub(1)? as usize)?;
        let (order, own, other) = match side {
            Side::Buy => (&trade.buy, &parties.buyer, &parties.seller),
            Side::Sell => (&trade.sell, &parties.seller, &parties.buyer),
        };
        Some(FirmTrade {
            line,
            at: trade.at,
            asset: id.clone(),
            trade: number,
            ring: asset.ring,
            product: asset.product.clone(),
            side,
            order: order.clone(),
            client: own.client.clone(),
            quantity: trade.quantity,
            unit: asset.unit.clone(),
            price: trade.price,
            value: trade.price * trade.quantity,
            currency: asset.ring.currency,
            counterparty: other.firm.clone(),
            counterparty_name: self.members.get(&other.firm)?.firm.profile.name.clone(),
            counterparty_client: other.client.clone(),
        })
    }
}
