//! The bounds that a firm sets on a broker or a client, in each currency.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{FirmFault, FirmField};
use crate::{Commitment, Currency, LimitHolder, Money, Reason};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Limit {
    pub currency: Currency,
    /// The most that one order may be worth.
    pub order_value: Option<Money>,
    /// The most that all open orders together may be worth.
    pub open_value: Option<Money>,
}

/// At most one [`Limit`] for each currency. A currency without one is unlimited.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Limits(pub Vec<Limit>);

impl Limits {
    pub fn of(&self, currency: Currency) -> Option<&Limit> {
        self.0.iter().find(|limit| limit.currency == currency)
    }

    pub fn check(&self) -> Result<(), FirmFault> {
        let currencies: BTreeSet<_> = self.0.iter().map(|limit| limit.currency).collect();
        let mut amounts = self.0.iter().flat_map(|limit| [limit.order_value, limit.open_value]).flatten();
        if currencies.len() < self.0.len() || amounts.any(|amount| amount < Money::ZERO) {
            return Err(FirmFault::Invalid { field: FirmField::Limits });
        }
        Ok(())
    }

    pub(super) fn bounds(&self, currency: Currency) -> Bounds {
        self.of(currency)
            .map_or_else(Bounds::default, |&Limit { order_value, open_value, .. }| Bounds { order_value, open_value })
    }
}

/// A holder's [`Limit`] in one currency, or none.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Bounds {
    order_value: Option<Money>,
    open_value: Option<Money>,
}

impl Bounds {
    /// Exactly the limit is within it. A command that adds no value always passes, so that lowering a
    /// limit never traps an order that is already in.
    pub(super) fn admit(&self, holder: LimitHolder, open: Money, commitment: &Commitment<'_>) -> Result<(), Reason> {
        if !commitment.added_open_value.is_positive() {
            return Ok(());
        }
        if let Some(limit) = self.order_value.filter(|limit| commitment.value > *limit) {
            return Err(Reason::OrderLimit { holder, limit, value: commitment.value });
        }
        let value = open + commitment.added_open_value;
        match self.open_value.filter(|limit| value > *limit) {
            Some(limit) => Err(Reason::OpenLimit { holder, limit, value }),
            None => Ok(()),
        }
    }
}
