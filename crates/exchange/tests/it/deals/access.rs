//! Who may send each step of a deal. Everybody else tries it first, and then it must be accepted from its sender.

use std::collections::BTreeSet;

use chrono::TimeDelta;
use ringside_protocol::{Action, Outcome, Picture};
use ringside_rules::{
    deal::{DealCommand::*, *},
    firm::{NewPaper, OrderPaper},
    *,
};

use super::invoice;
use crate::{
    assets::read,
    schema::variants,
    venue::{COORDINATOR, Venue},
};

const I: &str = "i.broker";
const A: &str = "a.broker";
const B: &str = "b.broker";
const X: &str = COORDINATOR;
const PEOPLE: [&str; 9] = [I, "i.viewer", "i.admin", A, "a.viewer", "a.admin", B, "b.admin", X];

struct Table {
    venue: Venue,
    sent: BTreeSet<String>,
}

impl Table {
    /// The first of `senders` sends it. The others might have.
    async fn row(&mut self, senders: &[&str], command: DealCommand) {
        self.sent.insert(serde_json::json!(command)["type"].as_str().unwrap().to_owned());
        let (operator, action) = (self.venue.exchange.operator(), Action::Deal { command });
        for user in PEOPLE.into_iter().filter(|user| !senders.contains(user)) {
            let outcome = operator.act(&user.into(), action.clone()).await.unwrap();
            assert!(!matches!(outcome, Outcome::Accepted(_)), "{user} sent {action:?}");
        }
        let outcome = self.venue.act(senders[0], action.clone()).await;
        assert!(matches!(outcome, Outcome::Accepted(_)), "{} sent {action:?} and got {outcome:?}", senders[0]);
    }

    async fn sign(&mut self, asset: &AssetId) -> String {
        let hash = Picture::from(self.venue.snapshot(X).await).deals().of(asset).contract(1).unwrap().hash.clone();
        for (user, side) in [(I, Side::Buy), (A, Side::Sell)] {
            self.row(&[user], Sign { asset: asset.clone(), trade: 1, side, hash: hash.clone() }).await;
        }
        hash
    }

    async fn before(&mut self, asset: &AssetId) {
        let (asset, text) = (|| asset.clone(), || String::from("Text"));
        for _ in 1..=3 {
            self.row(&[I], RequestAsset { form: Box::new(self.venue.urgent_form()) }).await;
        }
        let definition = Box::new(self.venue.definition("ro-petroleum", Kind::Ceiling));
        self.row(&[I], WithdrawRequest { request: 1 }).await;
        self.row(&[X], RefuseRequest { request: 2, reason: text() }).await;
        self.row(&[X], Generate { request: 3, definition, fee: read("1") }).await;
        self.row(&[X], RecordFee { request: 3 }).await;
        self.row(&[X], SetDayOff { currency: Currency::Mdl, date: read("2026-03-06"), off: true }).await;
        self.row(&[A, B], Ask { asset: asset(), text: text() }).await;
        self.row(&[I, X], DealCommand::Answer { asset: asset(), question: 1, text: text() }).await;
        let file = self.shared_file().await;
        self.row(&[X, I], Attach { asset: asset(), file: file.clone() }).await;
        let papers = vec![NewPaper { paper: OrderPaper::ProofOfProduction, product: None, asset: None, file }];
        self.row(&["a.admin", A], FilePapers { client: self.venue.clients("a")[0].clone(), papers }).await;
        let paper = self.venue.snapshot(A).await.firms[0].papers.len() as u32;
        self.row(&[A, "a.admin"], WithdrawPaper { paper }).await;
    }

    /// Everybody has uploaded it, so nobody is refused for that.
    async fn shared_file(&self) -> firm::Upload {
        for user in [I, A, B] {
            self.venue.upload(user, "Document").await;
        }
        self.venue.upload(X, "Document").await
    }

    async fn in_the_ring(&mut self, asset: &AssetId, [own, _, held]: [OrderId; 3]) {
        let (asset, price, quantity) = (|| asset.clone(), read("1000"), read("15"));
        self.row(&[I], NegotiateInRing { asset: asset(), counter: held, price, quantity }).await;
        self.row(&[B], React { asset: asset(), proposal: 1, reaction: Reaction::Decline }).await;
        self.row(&[I], LeaveRing { asset: asset() }).await;
        self.row(&[I], Reschedule { asset: asset(), order: own, date: Some(read("2026-03-12")), ceiling: None }).await;
    }

    async fn deferring(&mut self, asset: &AssetId, [_, won, held]: [OrderId; 3]) {
        let (asset, text) = (|| asset.clone(), || String::from("Text"));
        self.row(&[I], AskForMore { asset: asset(), counter: won.clone(), quantity: read("1") }).await;
        self.row(&[I], WithdrawProposal { asset: asset(), proposal: 1 }).await;
        self.row(&[I], NegotiatePrice { asset: asset(), counter: held.clone(), price: read("1000") }).await;
        self.row(&[B], React { asset: asset(), proposal: 2, reaction: Reaction::Decline }).await;
        self.row(&[I], Extend { asset: asset() }).await;
        let until = self.venue.clock().now() + TimeDelta::days(20);
        self.row(&[I], AskLonger { asset: asset(), until, reason: text() }).await;
        self.row(&[X], DecideLonger { asset: asset(), grant: true }).await;
        self.row(&[I], AcceptOrder { asset: asset(), counter: held }).await;

        let hash = self.sign(&asset()).await;
        self.row(&[X], Countersign { asset: asset(), trade: 1, hash }).await;
        self.row(&[A, I, X], AttachCopy { asset: asset(), trade: 1, file: self.shared_file().await }).await;
        self.row(&[A], Confirm { asset: asset(), trade: 1, side: Side::Sell, fact: Fact::SaleSigned }).await;
        self.row(&[I], report(&asset(), Side::Buy)).await;
        self.row(&[I], WithdrawClaim { asset: asset(), claim: 1 }).await;
        self.row(&[I], report(&asset(), Side::Buy)).await;
        self.row(&[X], Dismiss { asset: asset(), claim: 2, reason: text() }).await;
        self.row(&[X], invoice(&asset(), &won, "1")).await;
        let (rate, due_on) = (Some(read("2")), Some(read("2026-03-20")));
        self.row(&[X], Reinvoice { asset: asset(), order: won.clone(), reference: text(), rate, due_on }).await;
        self.venue.clock().advance(TimeDelta::days(16));
        self.row(&[X], Attest { asset: asset(), trade: 1, side: Side::Buy, fact: Fact::SaleSigned, note: text() })
            .await;
        self.row(&[X], Collect { asset: asset(), order: won }).await;
    }

    /// Nobody signed in time.
    async fn choosing(&mut self, asset: &AssetId, [_, won, reserve]: [OrderId; 3]) {
        let picture = Picture::from(self.venue.snapshot(X).await);
        let claim = picture.deals().of(asset).claims().find(|claim| claim.against == won).unwrap().number;
        let (asset, rate, due_on) = (|| asset.clone(), Some(read("1")), Some(read("2026-04-01")));
        self.row(&[X], DealCommand::Invoice { asset: asset(), order: won, reference: "F".into(), rate, due_on }).await;
        self.row(&[X], Uphold { asset: asset(), claim, exchange_share: None }).await;
        self.row(&[I], Promote { asset: asset(), trade: 1, reserve: Some(reserve) }).await;
    }

    async fn swapping(&mut self, asset: &AssetId, [own, won, _]: [OrderId; 3]) {
        let (asset, order, side) = (|| asset.clone(), || won.clone(), Side::Sell);
        let invoice =
            |order| DealCommand::Invoice { asset: asset(), order, reference: "F".into(), rate: None, due_on: None };
        self.row(&[I], LeaveRing { asset: asset() }).await;
        self.row(&[I], CancelRemainder { asset: asset(), order: own.clone() }).await;
        self.sign(&asset()).await;
        self.row(&[A], NotifyTerms { asset: asset(), trade: 1, side, text: "Text".into() }).await;
        self.row(&[X], RecordSwap { asset: asset(), trade: 1, step: SwapStep::SellerTransferred }).await;
        self.row(&[X], invoice(order())).await;
        self.row(&[X], invoice(own)).await;
        self.row(&["a.admin", A], ConfirmReceipt { asset: asset(), order: order() }).await;
        self.row(&[X], RecordPayment { asset: asset(), order: order() }).await;
        self.row(&[A], report(&asset(), side)).await;
        self.row(&[X], Uphold { asset: asset(), claim: 1, exchange_share: Some(Money::ZERO) }).await;
        self.row(&[A], AskRefund { asset: asset(), trade: 1, side }).await;
        self.row(&[X], RecordRefund { asset: asset(), order: order() }).await;
    }
}

fn report(asset: &AssetId, side: Side) -> DealCommand {
    Report { asset: asset.clone(), trade: 1, side, ground: Ground::SaleNotSigned, note: "Text".into(), reserve: None }
}

fn swap(mut definition: Definition) -> Definition {
    let price = SwapPrice::Ratio { initiator_wants_low: true };
    definition.asset.special =
        Some(Special::Swap { swap: Swap { offered: "CER".into(), accepted: "EUA".into(), price } });
    definition.asset.guarantee = Some(Guarantee::Fixed { amount: read("100") });
    definition.asset.terms.contracting_authority = true;
    definition
}

#[tokio::test]
async fn every_step_of_a_deal_is_refused_to_all_but_those_whose_work_it_is() {
    let mut table = Table { venue: Venue::open().await, sent: BTreeSet::new() };
    let venue = &table.venue;
    let outcry = venue.list("ro-general", Kind::Outcry).await;
    let certificates = venue.define(swap(venue.definition("ro-emissions", Kind::Outcry))).await;
    let ceiling = venue.list("ro-petroleum", Kind::Ceiling).await;
    let mut chosen = venue.with_reserves("ro-general", Kind::Ceiling);
    chosen.asset.terms.promotion = Promotion::Chosen { conditions: "Text".into() };
    let chosen = venue.define(chosen).await;
    let (in_outcry, in_swap) = (venue.bid(&outcry, "5", "1010").await, venue.bid(&certificates, "5", "1010").await);
    table.before(&outcry).await;

    let venue = table.venue.at("10:00:00");
    let in_ceiling = venue.bid(&ceiling, "5", "1010").await;
    let in_chosen = venue.bid(&chosen, "20", "995").await;

    table.venue.at("10:46:00");
    table.in_the_ring(&outcry, in_outcry).await;
    table.swapping(&certificates, in_swap).await;
    table.venue.at("11:15:00");
    table.deferring(&ceiling, in_ceiling).await;
    table.choosing(&chosen, in_chosen).await;
    assert_eq!(table.sent, BTreeSet::from_iter(variants::<DealCommand>()));
}
