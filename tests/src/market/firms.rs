//! The market's invented firms. Each has its people, one client with every approval file, and deposits.

use anyhow::{Context, Result};
use ringside_exchange::{Founding, Person};
use ringside_rules::{
    ClientCode, Currency, FirmId, Money,
    firm::{ClientDetails, Role},
};

use super::Market;

/// A broker's login, the firm, its client, and their tax ids.
const FIRMS: [(&str, [&str; 2], [&str; 2]); 3] = [
    ("alfa", ["Demo Alfa Broker SRL", "RO9990000113"], ["Demo Moara SA", "RO9990000032"]),
    ("beta", ["Demo Beta Broker SRL", "RO9990000121"], ["Demo Petrol SRL", "RO9990000024"]),
    ("gama", ["Demo Gama Broker SRL", "RO9990000130"], ["Demo Termo SA", "RO9990000040"]),
];
/// In each currency.
const DEPOSIT: i64 = 1_000_000;

impl Market {
    pub(super) async fn found_firms(&self) -> Result<()> {
        for (login, firm, client) in FIRMS {
            self.found_firm(login, firm, client, DEPOSIT).await?;
        }
        Ok(())
    }

    /// Its people are the broker `login`, and `login-colleague`, `login-viewer` and `login-admin`.
    pub async fn found_firm(&self, login: &str, firm: [&str; 2], client: [&str; 2], deposit: i64) -> Result<FirmId> {
        let person = |suffix, name, role| Person::new(&format!("{login}{suffix}"), &format!("{name} {login}"), [role]);
        let founding = Founding {
            people: vec![
                person("", "Broker", Role::Broker),
                person("-colleague", "Coleg", Role::Broker),
                person("-viewer", "Observator", Role::Viewer),
                person("-admin", "Administrator", Role::Administrator),
            ],
            clients: vec![ClientDetails::named(client[0], client[1])],
            deposits: [Currency::Ron, Currency::Mdl].map(|currency| (currency, Money::new(deposit.into()))).into(),
            ..Founding::new(firm[0], firm[1])
        };
        Ok(self.operator()?.found_firm(founding).await?.firm)
    }

    pub async fn firm_of(&self, login: &str) -> Result<FirmId> {
        Ok(self.picture(login).await?.firm().context("a coordinator has no firm")?.id().clone())
    }

    /// A client of `login`'s firm other than its own account: the founding one, until the test adds more.
    pub async fn client_of(&self, login: &str) -> Result<ClientCode> {
        let picture = self.picture(login).await?;
        let firm = picture.firm().context("a coordinator has no firm")?;
        let client = firm.clients.values().find(|client| client.details.name != firm.profile.name);
        Ok(client.context("the firm has no client")?.code.clone())
    }
}
