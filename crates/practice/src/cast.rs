//! The practice market's firms and people. All are invented, and people go by their role.

use ringside_rules::{AssetId, ClientCode, FirmId, UserId, firm::Role};
use serde::{Deserialize, Serialize};

/// A name, and a tax id whose check digit is right but which lies far beyond those in use.
pub(crate) type Company = (&'static str, &'static str);

pub(crate) const OWN_FIRM: Company = ("Demo Brokeraj SRL", "RO9990000016");
pub(crate) const FUEL_SELLER: Company = ("Demo Petrol SRL", "RO9990000024");
pub(crate) const MILL: Company = ("Demo Moara SA", "RO9990000032");
pub(crate) const POWER_PLANT: Company = ("Demo Termo SA", "RO9990000040");
/// Its approval files are about to end.
pub(crate) const FARM: Company = ("Demo Agro SRL", "RO9990000059");
/// It has no approval file.
pub(crate) const NEWCOMER: Company = ("Demo Comerț Nou SRL", "RO9990000067");

/// Each robot's firm, and its one client.
pub(crate) const ROBOT_FIRMS: [(Company, Company); 6] = [
    (("Demo Alfa Broker SRL", "RO9990000113"), ("Demo Alfa Mărfuri SA", "RO9990000210")),
    (("Demo Beta Broker SRL", "RO9990000121"), ("Demo Beta Distribuție SRL", "RO9990000229")),
    (("Demo Gama Broker SRL", "RO9990000130"), ("Demo Gama Energie SA", "RO9990000237")),
    (("Demo Sigma Broker SRL", "RO9990000148"), ("Demo Sigma Depozite SRL", "RO9990000245")),
    (("Demo Omega Broker SRL", "RO9990000156"), ("Demo Omega Transport SA", "RO9990000253")),
    (("Demo Zeta Broker SRL", "RO9990000164"), ("Demo Zeta Recolte SRL", "RO9990000261")),
];

pub(crate) const BROKER: &str = "broker";
pub(crate) const ADMINISTRATOR: &str = "administrator";

/// The login, name and role of each person of the user's firm.
pub(crate) const PEOPLE: [(&str, &str, Role); 4] = [
    (BROKER, "Broker", Role::Broker),
    ("colleague", "Broker coleg", Role::Broker),
    ("viewer", "Observator", Role::Viewer),
    (ADMINISTRATOR, "Administrator", Role::Administrator),
];

/// Not the coordinator that the user can play, so that the logs tell them apart.
pub(crate) const ROBOT_COORDINATOR: &str = "robot-coordinator";

/// The first of the user's firm who has `role`; `None` for a coordinator, who belongs to no firm.
pub(crate) fn person(role: Role) -> Option<UserId> {
    PEOPLE.iter().find(|(_, _, own)| *own == role).map(|(login, ..)| (*login).into())
}

/// Somebody who trades, and for whom.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Seat {
    pub login: UserId,
    pub firm: FirmId,
    pub client: ClientCode,
}

/// All that a practice market keeps outside its journal.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Roster {
    /// Every robot's private limits follow from it.
    pub seed: u64,
    pub first_asset: AssetId,
    pub own_firm: FirmId,
    pub robots: [Seat; ROBOT_FIRMS.len()],
}
