//! A firm's people, and what each has open.

use ringside_rules::{
    Currency, Money,
    firm::{FirmProfile, User},
    identity::fold,
};
use serde::Serialize;
use ts_rs::TS;

use crate::office::Books;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Staff {
    pub profile: FirmProfile,
    /// By name, the disabled last.
    pub people: Vec<Colleague>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Colleague {
    pub user: User,
    /// The value of their open orders, in the currencies where they have any.
    pub open: Vec<(Money, Currency)>,
}

impl Books<'_> {
    pub(crate) fn staff(self) -> Staff {
        let currencies = self.currencies();
        let colleague = |user: &User| {
            let open = currencies.iter().map(|currency| (self.exposure.open_by(&user.id, *currency), *currency));
            Colleague { user: user.clone(), open: open.filter(|(value, _)| !value.is_zero()).collect() }
        };
        let mut people: Vec<_> = self.firm.users.values().map(colleague).collect();
        people.sort_by_cached_key(|person| (person.user.disabled, fold(&person.user.name)));
        Staff { profile: self.firm.profile.clone(), people }
    }
}
