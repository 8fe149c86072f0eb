//! A firm's clients in the order of their codes, and beside them the little of each that an order is checked against.

use std::{collections::BTreeMap, ops::Deref};

use chrono::NaiveDate;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use strum::EnumCount;

use super::{Client, limit::Bounds};
use crate::{ClientCode, Currency};

/// It reads as a map from code to client, and travels as one.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ClientRoll {
    clients: BTreeMap<ClientCode, Client>,
    /// The exchange allots the codes, so nobody can choose ones that collide.
    mandates: FxHashMap<ClientCode, Mandate>,
}

/// In one piece, so that a check waits for the memory once, however many clients there are.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Mandate {
    pub(super) suspended: bool,
    pub(super) until: Option<NaiveDate>,
    bounds: [Bounds; Currency::COUNT],
}

impl Mandate {
    fn of(client: &Client) -> Self {
        let mut bounds = [Bounds::default(); Currency::COUNT];
        for limit in &client.limits.0 {
            bounds[limit.currency as usize] = client.limits.bounds(limit.currency);
        }
        Self { suspended: client.suspended, until: client.details.mandate_until, bounds }
    }

    pub(super) fn bounds(&self, currency: Currency) -> Bounds {
        self.bounds[currency as usize]
    }
}

impl ClientRoll {
    #[inline]
    pub(super) fn mandate(&self, client: &ClientCode) -> Option<&Mandate> {
        self.mandates.get(client)
    }

    pub(super) fn put(&mut self, client: Client) {
        self.mandates.insert(client.code.clone(), Mandate::of(&client));
        self.clients.insert(client.code.clone(), client);
    }

    pub(super) fn remove(&mut self, client: &ClientCode) {
        self.mandates.remove(client);
        self.clients.remove(client);
    }
}

impl Deref for ClientRoll {
    type Target = BTreeMap<ClientCode, Client>;

    fn deref(&self) -> &Self::Target {
        &self.clients
    }
}

impl Serialize for ClientRoll {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.clients.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for ClientRoll {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let clients = BTreeMap::<ClientCode, Client>::deserialize(deserializer)?;
        let mandates = clients.iter().map(|(code, client)| (code.clone(), Mandate::of(client))).collect();
        Ok(Self { clients, mandates })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{
        Money,
        firm::{ClientDetails, Limit, Limits},
    };

    const CURRENCIES: [Currency; 2] = [Currency::Ron, Currency::Mdl];

    fn client() -> impl Strategy<Value = Client> {
        let most = || prop::option::of((0..9).prop_map(|amount: i32| Money::new(amount.into())));
        let limit = (0..2usize, most(), most()).prop_map(|(currency, order_value, open_value)| Limit {
            currency: CURRENCIES[currency],
            order_value,
            open_value,
        });
        (0..4u8, any::<bool>(), prop::option::of(0..9), prop::collection::vec(limit, 0..4)).prop_map(
            |(code, suspended, day, limits)| {
                let mandate_until = day.and_then(NaiveDate::from_epoch_days);
                let details = ClientDetails { mandate_until, ..ClientDetails::named("Demo", "") };
                Client { code: code.to_string().into(), details, suspended, limits: Limits(limits) }
            },
        )
    }

    proptest! {
        #[test]
        fn a_mandate_says_what_its_client_does(changes in prop::collection::vec((client(), any::<bool>()), 0..12)) {
            let mut roll = ClientRoll::default();
            for (client, stays) in changes {
                if stays { roll.put(client) } else { roll.remove(&client.code) }
            }
            for code in (0..4).map(|code| ClientCode::from(code.to_string())) {
                let quick = roll.mandate(&code).map(|it| (it.suspended, it.until, CURRENCIES.map(|of| it.bounds(of))));
                let plain = |it: &Client| (it.suspended, it.details.mandate_until, CURRENCIES.map(|of| it.limits.bounds(of)));
                prop_assert_eq!(quick, roll.get(&code).map(plain));
            }
            prop_assert_eq!(serde_json::from_str::<ClientRoll>(&serde_json::to_string(&roll)?)?, roll);
        }
    }
}
