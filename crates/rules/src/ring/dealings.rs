//! What each ring asks before and after a session, with the article behind each figure.

use rust_decimal::dec;

use crate::{Contract, Money};

#[derive(Debug)]
pub struct Dealings {
    /// How long before its session an asset is requested. `None` where a request has no date, quantity or
    /// ceiling, and the exchange sets the dates.
    pub notice: Option<CalendarDays>,
    /// How many days before its session an asset is published. `None` for within 24 hours of the request.
    pub publication_days: Option<u32>,
    /// The most that generating an asset costs, before VAT.
    pub most_fee: Option<Money>,
    /// Whether requests and contracts state a transfer date and a payment date, and requests an attribute.
    pub states_transfer: bool,
    /// Whether an asset may ask for a performance bond.
    pub bonds: bool,
    pub(crate) clarifications: Option<Clarifications>,
    pub(crate) documents: Documents,
    /// What the initiator of an outcry may do to its quantity while it negotiates in the ring.
    pub(crate) ring_round: Option<Resize>,
    /// Whether an initiator that defers may negotiate the price.
    pub(crate) negotiates_price: bool,
    /// After an electronic session: the term counts working hours and can be extended, and a negotiation
    /// needs an order that covers the remainder.
    pub(crate) extends_electronic: bool,
    pub(crate) decides_rescheduling: bool,
    /// The days after the day of the trade in which the exchange contract is signed.
    pub(crate) signing_days: u32,
    /// The working days from an invoice's receipt in which it is paid. `None` where the invoice states its term.
    pub(crate) invoice_working_days: Option<usize>,
    /// Whether the board shares out the guarantee of a party that owes both the exchange and the other party.
    pub(crate) board_shares: bool,
    pub(crate) initiator_at_fault: Relief,
    pub(crate) articles: DealArticles,
}

#[derive(Debug, Clone, Copy)]
pub struct CalendarDays {
    pub spot: u32,
    pub forward: u32,
}

impl CalendarDays {
    pub const fn of(self, contract: Contract) -> u32 {
        match contract {
            Contract::Spot => self.spot,
            Contract::Forward => self.forward,
        }
    }
}

/// How long before the session each must come.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clarifications {
    pub questions: CalendarDays,
    pub answers: CalendarDays,
}

/// Which orders come with documents.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Documents {
    Never,
    /// Both sides of a single-competitive purchase.
    Purchases,
    /// Every sell order of a single-competitive asset.
    Sellers,
    /// Every sell order, by whether its goods are in stock.
    Growers,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Resize {
    /// To stay within its ceiling.
    Down,
    /// To take a Total order whole.
    Up,
}

/// What becomes of the other party's commission when the sale fails through the initiator's client.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Relief {
    Returned,
    /// The asset is cancelled and nothing is invoiced.
    AssetCancelled,
    /// Returned if asked for, where that client is a contracting authority.
    OnRequest,
}

#[derive(Debug)]
pub(crate) struct DealArticles {
    pub request: &'static str,
    pub clarification: Option<&'static str>,
    pub documents: Option<&'static str>,
    pub electronic_remainder: Option<&'static str>,
    pub outcry_remainder: Option<&'static str>,
    pub reserves: Option<&'static str>,
    pub contract: &'static str,
    pub release: &'static str,
    pub forfeit: &'static str,
}

pub(super) const PETROLEUM: Dealings = Dealings {
    // P 17(5)
    notice: Some(CalendarDays { spot: 4, forward: 7 }),
    publication_days: None,
    most_fee: Some(Money::new(dec!(5000))),
    states_transfer: false,
    bonds: true,
    // P 21, 22
    clarifications: Some(Clarifications {
        questions: CalendarDays { spot: 2, forward: 3 },
        answers: CalendarDays { spot: 1, forward: 2 },
    }),
    documents: Documents::Purchases,
    // P 30(4)
    ring_round: Some(Resize::Down),
    negotiates_price: true,
    // P 26(5)(b)
    extends_electronic: true,
    decides_rescheduling: false,
    signing_days: 0,
    invoice_working_days: None,
    board_shares: false,
    // P 39(3)
    initiator_at_fault: Relief::Returned,
    articles: DealArticles {
        request: "17, 18",
        clarification: Some("21–23"),
        documents: Some("16(2)"),
        electronic_remainder: Some("26(5)"),
        outcry_remainder: Some("30(4), (5)"),
        reserves: Some("17, 38(4)"),
        contract: "31",
        release: "36",
        forfeit: "37",
    },
};

pub(super) const MOLDOVA: Dealings = Dealings {
    most_fee: None,
    ring_round: None,
    negotiates_price: false,
    extends_electronic: false,
    // M 19(6)(a)
    decides_rescheduling: true,
    // M 20(4)
    signing_days: 2,
    // M 28(3)
    initiator_at_fault: Relief::AssetCancelled,
    articles: DealArticles {
        request: "9, 10",
        clarification: Some("13–15"),
        documents: Some("8(2)"),
        electronic_remainder: Some("19(6)"),
        outcry_remainder: None,
        reserves: Some("27(4)"),
        contract: "20",
        release: "25",
        forfeit: "26",
    },
    ..PETROLEUM
};

pub(super) const EMISSIONS: Dealings = Dealings {
    // E 17, 18(1)
    notice: Some(CalendarDays { spot: 10, forward: 10 }),
    publication_days: Some(7),
    states_transfer: true,
    bonds: false,
    clarifications: None,
    documents: Documents::Never,
    // E 24(4)
    ring_round: Some(Resize::Up),
    extends_electronic: false,
    // E 38(2), (5)
    invoice_working_days: Some(3),
    board_shares: true,
    // E 40(4)
    initiator_at_fault: Relief::OnRequest,
    articles: DealArticles {
        request: "17, 18",
        clarification: None,
        documents: None,
        electronic_remainder: Some("28(6)"),
        outcry_remainder: Some("24(4), (5)"),
        reserves: None,
        contract: "32",
        release: "37",
        forfeit: "38",
    },
    ..PETROLEUM
};

pub(super) const GENERAL: Dealings = Dealings {
    // G 9
    notice: Some(CalendarDays { spot: 2, forward: 7 }),
    bonds: false,
    clarifications: None,
    documents: Documents::Sellers,
    // G 17(5)(b), 21(5)(b)
    negotiates_price: false,
    extends_electronic: false,
    articles: DealArticles {
        request: "9, 10",
        clarification: None,
        documents: Some("8(2)"),
        electronic_remainder: Some("17(5)"),
        outcry_remainder: Some("21(4), (5)"),
        reserves: None,
        contract: "22",
        release: "31",
        forfeit: "32",
    },
    ..PETROLEUM
};

pub(super) const PRODUCE: Dealings = Dealings {
    // V 7, 8
    notice: None,
    most_fee: None,
    documents: Documents::Growers,
    ring_round: None,
    articles: DealArticles {
        request: "7, 8",
        clarification: None,
        documents: Some("6"),
        electronic_remainder: None,
        outcry_remainder: Some("13(5)"),
        reserves: None,
        contract: "14",
        release: "19",
        forfeit: "20",
    },
    ..GENERAL
};
