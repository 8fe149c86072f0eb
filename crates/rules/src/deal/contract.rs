//! The exchange contract, one for each trade, and what its parties confirm afterwards.

use chrono::TimeDelta;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use ts_rs::TS;

use super::{
    DealFault, DealField, DealRow, Ground, Prerequisite, SwapSettlement,
    actor::Scene,
    case::Case,
    fault::{Verdict, after, ensure, file, prose, room},
    working_days::days_after,
};
use crate::{
    Asset, AssetId, ClientCode, FirmId, Instant, Order, OrderId, Price, Side, Trade, UserId, Viewer,
    firm::{NewPaper, Upload, User},
};

/// Ruling: "at the end of the session" is that day, and no less than this.
const LEAST_TIME_TO_SIGN: TimeDelta = TimeDelta::hours(1);
const MOST_ADDED: u32 = 20;

/// What the parties sign, and the document prints. It never changes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ContractTerms {
    pub asset_id: AssetId,
    pub asset: Asset,
    pub trade: Trade,
    /// On fuel cards, the price that the trade's discount is counted from.
    pub pump_price: Option<Price>,
    pub buyer: ContractParty,
    pub seller: ContractParty,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ContractParty {
    pub firm: FirmId,
    pub firm_name: String,
    pub client: ClientCode,
    pub client_name: String,
    pub tax_id: String,
}

/// Only its two firms and the exchange see it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ExchangeContract {
    pub terms: ContractTerms,
    /// [`ContractTerms::hash`], as it was drawn up. Every confirmation is of this hash.
    pub hash: String,
    pub sign_by: Instant,
    /// The term for signing ended with a signature missing.
    pub overdue: bool,
    pub buyer: PartyProgress,
    pub seller: PartyProgress,
    pub countersigned: Option<Confirmation>,
    pub copies: Vec<SignedCopy>,
    /// What came with the sell order.
    pub papers: Vec<NewPaper>,
    pub variations: Vec<Variation>,
    pub swap: Option<SwapSettlement>,
    /// `null` while it stands.
    pub end: Option<ContractEnd>,
    /// It failed through the winner, and the initiator may name a reserve until then.
    pub choose_by: Option<Instant>,
}

/// What one party has confirmed, and when.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct PartyProgress {
    pub signed: Option<Confirmation>,
    pub sale_signed: Option<Instant>,
    pub performed: Option<Instant>,
    pub bond_posted: Option<Instant>,
    /// Those of the above that the coordinator recorded in its place.
    #[serde(default)]
    pub attested: Vec<Fact>,
    /// It owes no commission on this trade, which failed through the initiator's client.
    pub excused: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Confirmation {
    pub by: UserId,
    pub name: String,
    pub at: Instant,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct SignedCopy {
    pub file: Upload,
    pub attached: Confirmation,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Variation {
    /// Who notified it.
    pub side: Side,
    pub text: String,
    pub at: Instant,
}

/// What both parties confirm of the sale contract.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Fact {
    SaleSigned,
    Performed,
    BondPosted,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ContractEnd {
    Failed {
        at: Instant,
        at_fault: Side,
        ground: Ground,
    },
    /// A reserve took the winner's place on the initiator's report. Nobody is at fault until a claim is upheld.
    Replaced {
        at: Instant,
    },
    /// A swap whose transfer date was missed (EA 6).
    TransferMissed {
        at: Instant,
    },
    /// Another of the asset's contracts failed through the initiator's client (M 28(3)).
    AssetCancelled {
        at: Instant,
    },
}

impl ContractTerms {
    /// The SHA-256, in lower-case hexadecimal, of the terms as JSON with sorted keys and no spaces.
    pub fn hash(&self) -> String {
        let mut canonical = serde_json::to_value(self).unwrap_or_default();
        canonical.sort_all_objects();
        format!("{:x}", Sha256::digest(canonical.to_string()))
    }

    pub fn party(&self, side: Side) -> &ContractParty {
        if side == Side::Buy { &self.buyer } else { &self.seller }
    }

    pub fn order(&self, side: Side) -> &OrderId {
        if side == Side::Buy { &self.trade.buy } else { &self.trade.sell }
    }
}

impl PartyProgress {
    pub(crate) fn confirmed(&self, fact: Fact) -> Option<Instant> {
        match fact {
            Fact::SaleSigned => self.sale_signed,
            Fact::Performed => self.performed,
            Fact::BondPosted => self.bond_posted,
        }
    }
}

pub(super) const SIDES: [Side; 2] = [Side::Buy, Side::Sell];

impl ExchangeContract {
    /// That of its trade.
    pub fn number(&self) -> u32 {
        self.terms.trade.number
    }

    pub fn progress(&self, side: Side) -> &PartyProgress {
        if side == Side::Buy { &self.buyer } else { &self.seller }
    }

    pub(super) fn progress_mut(&mut self, side: Side) -> &mut PartyProgress {
        if side == Side::Buy { &mut self.buyer } else { &mut self.seller }
    }

    /// What frees its guarantees, in order (P 36).
    pub fn facts(&self) -> [Fact; 2] {
        [Fact::SaleSigned, if self.terms.asset.terms.performance_bond { Fact::BondPosted } else { Fact::Performed }]
    }

    /// By both brokers.
    pub fn is_signed(&self) -> bool {
        self.buyer.signed.is_some() && self.seller.signed.is_some()
    }

    pub fn both_confirm(&self, fact: Fact) -> bool {
        SIDES.iter().all(|side| self.progress(*side).confirmed(fact).is_some())
    }

    /// Whether it stands, and still waits for a confirmation.
    pub fn is_running(&self) -> bool {
        self.end.is_none() && !self.facts().iter().all(|fact| self.both_confirm(*fact))
    }

    pub(super) fn is_unfinished(&self) -> bool {
        let awaits_exchange = self.end.is_none() && self.countersigned.is_none();
        self.is_running() || awaits_exchange || self.awaits_restoring() || self.choose_by.is_some()
    }

    pub(super) fn is_replaced(&self) -> bool {
        matches!(self.end, Some(ContractEnd::Replaced { .. }))
    }

    /// Whether `fact` is the next thing for `side` to confirm.
    pub(super) fn check_fact(&self, side: Side, fact: Fact) -> Verdict {
        let own = self.progress(side);
        ensure(self.facts().contains(&fact), DealFault::NotOffered)?;
        ensure(own.confirmed(fact).is_none(), DealFault::AlreadyDone)?;
        after(self.is_signed(), Prerequisite::Signatures)?;
        after(fact == Fact::SaleSigned || own.sale_signed.is_some(), Prerequisite::SaleSigned)
    }

    pub(super) fn is_seen_by(&self, viewer: &Viewer) -> bool {
        viewer.is_among([&self.terms.buyer.firm, &self.terms.seller.firm])
    }

    pub(super) fn side_of(&self, order: &OrderId) -> Side {
        if self.terms.trade.buy == *order { Side::Buy } else { Side::Sell }
    }

    pub(super) fn signing_deadline(&self) -> Option<Instant> {
        (self.end.is_none() && !self.overdue && !self.is_signed()).then_some(self.sign_by)
    }
}

impl<'a> Scene<'a> {
    pub(super) fn contract(&self, trade: u32) -> Verdict<&'a ExchangeContract> {
        self.deal.contract(trade).filter(|row| row.is_seen_by(&self.actor.viewer())).ok_or(DealFault::Unknown)
    }

    /// A contract that has not ended, in which this broker answers for `side`.
    pub(super) fn standing_contract(&self, trade: u32, side: Side) -> Verdict<&'a ExchangeContract> {
        let contract = self.contract(trade)?;
        self.own_order(contract.terms.order(side))?;
        ensure(contract.end.is_none(), DealFault::ContractOver).map(|()| contract)
    }

    /// Ruling: a late signature is taken until the coordinator upholds the claim.
    pub(super) fn check_signature(&self, trade: u32, side: Side, hash: &str) -> Verdict {
        let contract = self.standing_contract(trade, side)?;
        ensure(contract.progress(side).signed.is_none(), DealFault::AlreadyDone)?;
        ensure(contract.hash == hash, DealFault::HashMismatch)
    }

    pub(super) fn check_countersignature(&self, trade: u32, hash: &str) -> Verdict {
        let contract = self.contract(trade)?;
        ensure(contract.end.is_none(), DealFault::ContractOver)?;
        ensure(contract.countersigned.is_none(), DealFault::AlreadyDone)?;
        after(contract.is_signed(), Prerequisite::Signatures)?;
        ensure(contract.hash == hash, DealFault::HashMismatch)
    }

    pub(super) fn check_copy(&self, trade: u32, upload: &Upload) -> Verdict {
        let contract = self.contract(trade)?;
        if self.actor.firm.is_some() {
            self.own_order(&contract.terms.trade.buy).or_else(|_| self.own_order(&contract.terms.trade.sell))?;
        }
        room(contract.copies.len(), MOST_ADDED)?;
        file(upload)
    }

    pub(super) fn check_confirmation(&self, trade: u32, side: Side, fact: Fact) -> Verdict {
        self.standing_contract(trade, side)?.check_fact(side, fact)
    }

    pub(super) fn check_variation(&self, trade: u32, side: Side, text: &str) -> Verdict {
        let contract = self.standing_contract(trade, side)?;
        ensure(self.ring().dealings.states_transfer, DealFault::NotOffered)?;
        ensure(contract.is_running(), DealFault::ContractOver)?;
        room(contract.variations.len(), MOST_ADDED)?;
        prose(text, DealField::Text)
    }
}

impl Case<'_> {
    pub(super) fn draw_up_contracts(&mut self) {
        let new = self.session.trades().iter().filter(|trade| self.deal.contract(trade.number).is_none());
        for contract in new.filter_map(|trade| self.draw_up(trade)).collect::<Vec<_>>() {
            self.deal.absorb(DealRow::Contract(Box::new(contract)));
        }
    }

    fn draw_up(&self, trade: &Trade) -> Option<ExchangeContract> {
        let (asset, ring) = (self.session.asset(), self.ring());
        let (buy, sell) = (self.session.order(&trade.buy)?, self.session.order(&trade.sell)?);
        let terms = ContractTerms {
            asset_id: self.session.id().clone(),
            asset: asset.clone(),
            trade: trade.clone(),
            pump_price: sell.pump_price,
            buyer: self.party(buy)?,
            seller: self.party(sell)?,
        };
        let last_day = days_after(ring.date(self.at), ring.dealings.signing_days);
        Some(ExchangeContract {
            hash: terms.hash(),
            sign_by: ring.end_of(last_day).max(self.at + LEAST_TIME_TO_SIGN),
            overdue: false,
            buyer: PartyProgress::default(),
            seller: PartyProgress::default(),
            countersigned: None,
            copies: Vec::new(),
            papers: self.books.account(&terms.seller.firm)?.0.papers_with(&terms.asset_id, asset, sell),
            variations: Vec::new(),
            swap: SwapSettlement::of(asset, self.at),
            end: None,
            choose_by: None,
            terms,
        })
    }

    fn party(&self, order: &Order) -> Option<ContractParty> {
        let (firm, _) = self.books.account(order.firm.as_ref()?)?;
        let client = firm.clients.get(order.client()?)?;
        Some(ContractParty {
            firm: firm.id().clone(),
            firm_name: firm.profile.name.clone(),
            client: client.code.clone(),
            client_name: client.details.name.clone(),
            tax_id: client.details.tax_id.clone(),
        })
    }

    fn confirmation(&self, user: &User) -> Confirmation {
        Confirmation { by: user.id.clone(), name: user.name.clone(), at: self.at }
    }

    pub(super) fn sign(&mut self, user: &User, trade: u32, side: Side) -> Option<()> {
        self.deal.contracts.get_mut(&trade)?.progress_mut(side).signed = Some(self.confirmation(user));
        let order = self.deal.contract(trade)?.terms.order(side).clone();
        self.drop_claims(trade, Ground::ContractNotSigned, |claim| claim.against == order);
        Some(())
    }

    pub(super) fn countersign(&mut self, user: &User, trade: u32) -> Option<()> {
        self.deal.contracts.get_mut(&trade)?.countersigned = Some(self.confirmation(user));
        Some(())
    }

    pub(super) fn attach_copy(&mut self, user: &User, trade: u32, file: &Upload) -> Option<()> {
        let copy = SignedCopy { file: file.clone(), attached: self.confirmation(user) };
        self.deal.contracts.get_mut(&trade)?.copies.push(copy);
        Some(())
    }

    /// A report falls when its own party confirms what it had reported missing, and when both have.
    pub(super) fn confirm(&mut self, trade: u32, side: Side, fact: Fact) -> Option<()> {
        let contract = self.deal.contracts.get_mut(&trade)?;
        let order = contract.terms.order(side).clone();
        let own = contract.progress_mut(side);
        let (confirmed, ground) = match fact {
            Fact::SaleSigned => (&mut own.sale_signed, Ground::SaleNotSigned),
            Fact::Performed => (&mut own.performed, Ground::NotPerformed),
            Fact::BondPosted => (&mut own.bond_posted, Ground::BondNotPosted),
        };
        *confirmed = Some(self.at);
        let is_agreed = contract.both_confirm(fact);
        self.drop_claims(trade, ground, |claim| is_agreed || claim.injured == order);
        Some(())
    }

    pub(super) fn vary(&mut self, trade: u32, side: Side, text: &str) -> Option<()> {
        self.deal.contracts.get_mut(&trade)?.variations.push(Variation { side, text: text.trim().into(), at: self.at });
        Some(())
    }
}
