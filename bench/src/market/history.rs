//! Past weeks of a market: sessions that traded, and whose deals were signed, invoiced and paid.

use anyhow::{Context, Result, bail};
use chrono::TimeDelta;
use futures_util::future::try_join_all;
use ringside_protocol::{Action, Decision, Query, Reply};
use ringside_rules::{
    AssetId, Side, UserId,
    deal::{DealCommand, DealRow},
};

use super::{
    Broker,
    founding::{Founder, order, price},
};

const SESSIONS_A_WEEK: usize = 10;
/// Of a session's six orders, the last meets the first.
const ORDERS: [(Side, i64); 6] = [
    (Side::Buy, 100_000),
    (Side::Sell, 101_500),
    (Side::Buy, 99_000),
    (Side::Sell, 101_000),
    (Side::Buy, 99_500),
    (Side::Sell, 100_000),
];
/// An approval file lasts a year.
const RENEWAL_WEEKS: u32 = 45;

impl Founder {
    /// Returns the assets, oldest first.
    pub(super) async fn live_weeks(&self, weeks: u32) -> Result<Vec<AssetId>> {
        let (start, mut finished) = (self.clock.now(), Vec::new());
        for week in (1..=weeks).rev() {
            if week % RENEWAL_WEEKS == 0 {
                self.renew_approvals().await?;
            }
            // Counted back, so that the last weeks lie alike in a history of any length.
            self.clock.advance_to(start + TimeDelta::weeks((weeks - week).into()));
            finished.extend(self.live_week(week as usize).await?);
        }
        Ok(finished)
    }

    async fn live_week(&self, week: usize) -> Result<Vec<AssetId>> {
        let present = self.brokers.iter().take(self.firms);
        try_join_all(present.map(|broker| self.operator.sign_in(&broker.login, "benchmark"))).await?;
        let assets = self.list(SESSIONS_A_WEEK, TimeDelta::hours(1)).await?;
        let broker = |session: usize, place: usize| &self.brokers[(week + session + place) % self.brokers.len()];

        for (place, (side, hundredths)) in ORDERS.into_iter().enumerate() {
            let entries = assets.iter().enumerate().map(|(session, asset)| {
                let Broker { login, client, own_account, .. } = broker(session, place);
                let command = order(if side == Side::Buy { own_account } else { client }, side, 20, price(hundredths));
                (login.clone(), Action::Trade { asset: asset.clone(), command, automatic: false })
            });
            self.act(entries.collect()).await?;
        }
        self.clock.advance(TimeDelta::hours(2));

        let deals = assets.iter().enumerate().map(|(session, asset)| {
            self.steps_of_deal(asset, &broker(session, 0).login, &broker(session, ORDERS.len() - 1).login)
        });
        let mut deals: Vec<_> = try_join_all(deals).await?.into_iter().map(Vec::into_iter).collect();
        loop {
            let next = deals.iter_mut().filter_map(Iterator::next);
            if self.act(next.map(|(by, command)| (by, Action::Deal { command })).collect()).await?.is_empty() {
                break;
            }
        }
        Ok(assets)
    }

    async fn steps_of_deal(&self, id: &AssetId, buyer: &UserId, seller: &UserId) -> Result<Vec<(UserId, DealCommand)>> {
        let (coordinator, asset) = (self.operator.coordinator(), || id.clone());
        let Reply::Deal { rows } = self.operator.query(&coordinator, Query::Deal { asset: asset() }).await? else {
            bail!("{id} has no deal")
        };
        let mut steps = Vec::new();
        for row in rows {
            match row {
                DealRow::Contract(contract) => {
                    let (trade, hash) = (contract.number(), || contract.hash.clone());
                    let parties = || [(buyer.clone(), Side::Buy), (seller.clone(), Side::Sell)];
                    steps.extend(
                        parties()
                            .map(|(by, side)| (by, DealCommand::Sign { asset: asset(), trade, side, hash: hash() })),
                    );
                    steps.push((coordinator.clone(), DealCommand::Countersign { asset: asset(), trade, hash: hash() }));
                    for fact in contract.facts() {
                        let confirm = |side| DealCommand::Confirm { asset: asset(), trade, side, fact };
                        steps.extend(parties().map(|(by, side)| (by, confirm(side))));
                    }
                }
                DealRow::Charge(charge) => {
                    let (order, rate) = (charge.order, charge.range.rates.map(|(lowest, _)| lowest));
                    let (reference, due_on) = ("F 1".to_owned(), Some(self.ring.date(self.clock.now())));
                    let invoice =
                        DealCommand::Invoice { asset: asset(), order: order.clone(), reference, rate, due_on };
                    let payment = DealCommand::RecordPayment { asset: asset(), order };
                    steps.extend([invoice, payment].map(|step| (coordinator.clone(), step)));
                }
                _ => {}
            }
        }
        Ok(steps)
    }

    /// Files again what each firm filed for its client when it was founded.
    async fn renew_approvals(&self) -> Result<()> {
        let today = self.ring.date(self.clock.now());
        for (number, broker) in self.brokers.iter().take(self.firms).enumerate() {
            let administrator = UserId::from(format!("admin-{number}"));
            let firm = self.operator.snapshot(&administrator).await?.firms.pop().context("no firm")?;
            let first = firm.approvals.iter().find(|file| file.filing.client.as_ref() == Some(&broker.client));
            let mut filing = first.context("no approval file")?.filing.clone();
            filing.papers.iter_mut().for_each(|paper| paper.issued_on = Some(today));
            let number = firm.approvals.len() as u32 + 1;
            let validate = Action::DecideApproval { firm: firm.id().clone(), number, decision: Decision::Accept };
            let file = (administrator, Action::FileApproval { filing });
            self.act(vec![file]).await?;
            self.act(vec![(self.operator.coordinator(), validate)]).await?;
        }
        Ok(())
    }
}
