//! A firm's read-only tokens, and the pages of its trades that they open.

use std::{collections::BTreeMap, ops::Range};

use ringside_protocol::{
    Accepted, FirmTrade, Problem, ReadToken, Secret, TradePage, TradesAfter,
    limits::{PAGE_ROWS, READ_TOKENS_PER_FIRM},
};
use ringside_rules::{
    AssetId, Counterparties, FirmId, Side,
    firm::{FirmFault, FirmField, checked_text},
};
use serde::{Deserialize, Serialize};

use super::{Effect, Event, Market, Member, Turn, decide::Decided};
use crate::accounts::{Digest, new_token, prefix_of};

/// A firm's side of one trade.
type Line = (AssetId, u32, Side);

/// The lines of one page.
pub(crate) struct WantedTrades {
    pub(crate) firm: FirmId,
    /// The numbers of those that are in the archive, and have yet to be put before `lines`. The page begins with the
    /// first of these, even if there are none.
    pub(crate) filed: Range<u32>,
    pub(crate) lines: Vec<Line>,
    more: bool,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct BackOffice {
    tokens: BTreeMap<u32, (ReadToken, Digest)>,
    /// A revoked token's number is never given again.
    tokens_made: u32,
    /// How many of its lines are in the archive.
    filed: u32,
    /// The others, oldest first.
    lines: Vec<Line>,
}

impl BackOffice {
    pub(crate) fn tokens(&self) -> Vec<ReadToken> {
        self.tokens.values().map(|(token, _)| token.clone()).collect()
    }

    pub(super) fn add_token(&mut self, token: &ReadToken, digest: &Digest) {
        self.tokens_made = token.number;
        self.tokens.insert(token.number, (token.clone(), digest.clone()));
    }

    /// The lines that the archive does not have yet, with their numbers.
    pub(super) fn take_lines(&mut self) -> impl Iterator<Item = (u32, Line)> {
        let first = self.filed + 1;
        self.filed += self.lines.len() as u32;
        (first..).zip(self.lines.drain(..))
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

    pub(crate) fn wanted_trades(&self, token: &Secret, page: TradesAfter) -> Result<WantedTrades, Problem> {
        let digest = Digest::of_token(token);
        let member = prefix_of(token).and_then(|firm| self.members.get(&firm.into()));
        let member = member.filter(|member| member.back_office.tokens.values().any(|(_, kept)| *kept == digest));
        let Member { firm, back_office: BackOffice { filed, lines, .. }, .. } =
            member.ok_or(Problem::Unauthenticated)?;

        let limit = page.limit.map_or(PAGE_ROWS, |limit| limit as usize);
        if !(1..=PAGE_ROWS).contains(&limit) {
            return Err(Problem::Malformed { detail: format!("the limit must be from 1 to {PAGE_ROWS}") });
        }
        let count = filed + lines.len() as u32;
        let after = page.after.min(count);
        let last = count.min(after + limit as u32);
        let in_memory = after.saturating_sub(*filed) as usize..last.saturating_sub(*filed) as usize;
        let (filed, lines) = (after + 1..last.min(*filed) + 1, lines[in_memory].to_vec());
        Ok(WantedTrades { firm: firm.id().clone(), filed, lines, more: last < count })
    }

    /// The lines' sessions must be in memory.
    pub(crate) fn trade_page(&self, wanted: &WantedTrades) -> Option<TradePage> {
        let numbered = (wanted.filed.start..).zip(&wanted.lines);
        let trades = numbered.map(|(line, (asset, trade, side))| self.line(line, asset, *trade, *side));
        Some(TradePage { trades: trades.collect::<Option<_>>()?, more: wanted.more })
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
            price_currency: asset.price_currency(),
            counterparty: other.firm.clone(),
            counterparty_name: self.members.get(&other.firm)?.firm.profile.name.clone(),
            counterparty_client: other.client.clone(),
        })
    }
}
