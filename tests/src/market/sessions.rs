//! Listing assets, trading in them without a window, and moving the clock by their deadlines.

use anyhow::{Context, Result, bail, ensure};
use chrono::TimeDelta;
use ringside_practice::{Exercise, Variant};
use ringside_protocol::{Accepted, Action, Query, Reply};
use ringside_rules::{
    Amendment, AssetId, Attribute, Command, Definition, Entry, FuelTerms, Kind, OrderId, OrderRole, Parties, Session,
    Side, Stage,
};

use super::{COORDINATOR, Market};

const NOTICE: TimeDelta = TimeDelta::minutes(1);

impl Market {
    /// Lists the practice market's first goods of `ring`, and moves the clock to where they take orders.
    /// `alfa` is the initiator, who buys; in a direct session `alfa` buys from `beta`.
    pub async fn list(&self, ring: &str, kind: Kind) -> Result<AssetId> {
        self.list_with(ring, kind, Variant::Purchase, |_| ()).await
    }

    /// The same for a sale or a special asset, and after `change` has had its way with the definition.
    pub async fn list_with(
        &self,
        ring: &str,
        kind: Kind,
        variant: Variant,
        change: impl FnOnce(&mut Definition),
    ) -> Result<AssetId> {
        let firm = self.firm_of("alfa").await?;
        let parties = match kind {
            Kind::Direct => Parties::Direct { buyer: firm, seller: self.firm_of("beta").await? },
            _ if kind.is_single() => Parties::Initiator { firm },
            _ => Parties::Anyone,
        };
        let start = self.now() + NOTICE;
        let definition = Exercise { ring: ring.parse()?, kind, variant }.sample(parties, start);
        let mut definition = Box::new(definition.with_context(|| format!("{ring} has no {variant:?} by {kind}"))?);
        change(&mut definition);
        let listed = self.act(COORDINATOR, Action::DefineAsset { definition }).await?;
        // An outcry takes its orders before it starts.
        if !kind.is_outcry() {
            self.clock().advance_to(start);
        }
        listed.asset.context("the answer names no asset")
    }

    /// As the exchange has it, secrets included.
    pub async fn session(&self, asset: &AssetId) -> Result<Session> {
        match self.operator()?.query(&COORDINATOR.into(), Query::Session { asset: asset.clone() }).await? {
            Reply::Session { session } => Ok(Session::from_view(*session)),
            other => bail!("the exchange answered {other:?}"),
        }
    }

    /// Moves the clock to what next happens by itself: the end of a stage or of Δt, or an auction's next price.
    pub async fn pass_deadline(&self, asset: &AssetId) -> Result<()> {
        let deadline = self.session(asset).await?.next_deadline().context("the session is closed or suspended")?;
        self.clock().advance_to(deadline);
        Ok(())
    }

    /// Moves the clock from deadline to deadline until the session is in `stage`.
    pub async fn reach(&self, asset: &AssetId, stage: Stage) -> Result<()> {
        while self.session(asset).await?.stage() < stage {
            self.pass_deadline(asset).await?;
        }
        let reached = self.session(asset).await?.stage();
        ensure!(reached == stage, "the session is past {stage}: it is {reached}");
        Ok(())
    }

    pub async fn trade(&self, login: &str, asset: &AssetId, command: Command) -> Result<Accepted> {
        self.act(login, Action::Trade { asset: asset.clone(), command, automatic: false }).await
    }

    /// A Partial order for the firm's client, with whatever else the procedure requires. `price` may be empty.
    pub async fn entry(&self, login: &str, asset: &AssetId, side: Side, quantity: &str, price: &str) -> Result<Entry> {
        let session = self.session(asset).await?;
        let role = session.role_of(side);
        Ok(Entry {
            quantity: Some(quantity.parse()?),
            price: (!price.is_empty()).then(|| price.parse()).transpose()?,
            attribute: Some(Attribute::Partial),
            valid_until: session.required(role).validity.then(|| self.now() + TimeDelta::days(1)),
            fuel: session
                .asset()
                .fuel_terms()
                .filter(|_| role == OrderRole::Counter)
                .map(FuelTerms::least_offer)
                .map(Box::new),
            ..Entry::new(self.client_of(login).await?, side)
        })
    }

    /// Enters [`Self::entry`].
    pub async fn enter(
        &self,
        login: &str,
        asset: &AssetId,
        side: Side,
        quantity: &str,
        price: &str,
    ) -> Result<OrderId> {
        let entry = self.entry(login, asset, side, quantity, price).await?;
        self.trade(login, asset, Command::Enter { entry }).await?.order.context("the answer names no order")
    }

    pub async fn reprice(&self, login: &str, asset: &AssetId, order: &OrderId, price: &str) -> Result<()> {
        let to = Amendment { price: Some(price.parse()?), ..Amendment::default() };
        self.trade(login, asset, Command::Amend { order: order.clone(), version: None, to }).await.map(drop)
    }
}
