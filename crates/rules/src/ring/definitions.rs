//! The five rings, with the article behind each figure. A sixth is one more entry in [`RINGS`].

use chrono::{NaiveTime, Weekday};
use chrono_tz::Europe;
use rust_decimal::dec;

use super::{
    ApprovalHolder, Articles, Currency, DeltaTRules, Direct, Double, Electronic, Outcry, Ring, UsualGuarantee,
    UsualHours, dealings,
};
use crate::{
    Change::{BetterOnly, Free},
    Kind, Percent, Permissions,
    commission::{self, Payers, Tariff},
    firm::{DepositForm::*, Formalities, Paper::*},
    permission::{RankedBy, StageRules},
};

pub(super) static RINGS: &[Ring] = &[PETROLEUM, MOLDOVA, EMISSIONS, GENERAL, PRODUCE];

const NOTHING: Permissions = Permissions::NONE;
const PRICE_ONLY: Permissions = Permissions { price: Free, ..NOTHING };
const IMPROVE: Permissions = Permissions { price: BetterOnly, quantity: BetterOnly, attribute: BetterOnly, ..NOTHING };
const STEER: Permissions = Permissions { price: Free, quantity: Free, attribute: BetterOnly, ..NOTHING };

const ONE_PERCENT: UsualGuarantee = UsualGuarantee { spot: Percent::new(dec!(1)), forward: Percent::new(dec!(1)) };

// G 6, G 30, V 18
const USUAL_PAPERS: Formalities = Formalities {
    checklist: &[&[RegistryExtract], &[BalanceSheet], &[ProductList]],
    forms: &[PaymentOrder, BankLetter, Cash, Securities, Cheque, PromissoryNote, Other],
    reallocates: false,
};

const fn at(hour: u32, minute: u32) -> Option<NaiveTime> {
    NaiveTime::from_hms_opt(hour, minute, 0)
}

const fn no_hours(kind: Kind) -> UsualHours {
    UsualHours { kind, weekday: None, opening: None, free: None, closing: None, end: None }
}

/// The ceiling session that P and G share, given each text's articles for the three stages and the allocation.
const fn ceiling(articles: [&'static str; 4], tariff: Tariff) -> Electronic {
    let opening = StageRules {
        entry: true,
        initiator: STEER,
        counter: IMPROVE,
        rank: RankedBy::Priced,
        article: articles[0],
        ruling: false,
    };
    Electronic {
        delta_t: None,
        // That the free stage takes no entry is a ruling.
        free: StageRules { entry: false, article: articles[1], ruling: true, ..opening },
        closing: StageRules {
            entry: false,
            initiator: Permissions { price: Free, quantity: Free, ..NOTHING },
            counter: NOTHING,
            article: articles[2],
            ..opening
        },
        opening,
        attribute_optional: false,
        one_order_per_client: false,
        validity_and_reference: false,
        tariff,
        allocation_article: articles[3],
    }
}

const PETROLEUM_SINGLE: Tariff = Tariff::Graded(&commission::PETROLEUM_SINGLE, Payers::CounterOrders);
const PETROLEUM_DOUBLE: Tariff = Tariff::Graded(&commission::PETROLEUM_DOUBLE, Payers::BothSides);

const PETROLEUM: Ring = Ring {
    id: "ro-petroleum",
    name_ro: "Petroliere",
    name_en: "Petroleum",
    prefix: "RP",
    currency: Currency::Ron,
    zone: Europe::Bucharest,
    approval: ApprovalHolder::ClientToSell,
    // P 6, P 35
    formalities: Formalities {
        checklist: &[&[RegistryExtract], &[BalanceSheet], &[ProductList], &[QualityCertificates], &[ContractList]],
        forms: &[PaymentOrder, BankLetter, Cash],
        ..USUAL_PAPERS
    },
    usual_guarantee: Some(ONE_PERCENT),
    out_of_stock_points: None,
    // P 27(1)
    usual_hours: &[UsualHours { weekday: Some(Weekday::Thu), ..no_hours(Kind::Outcry) }],
    net_prices: true,
    fuel_cards: true,
    swaps: false,
    dealings: dealings::PETROLEUM,
    electronic: Some(ceiling(["24", "25", "26", "26(3)"], PETROLEUM_SINGLE)),
    outcry: Some(Outcry {
        many_initiators: false,
        // P 27(3)
        movable_entry_deadline: true,
        tariff: PETROLEUM_SINGLE,
        entry_article: "27",
        auction_article: "29",
        allocation_article: "30",
    }),
    double: Some(Double { tariff: PETROLEUM_DOUBLE, electronic_article: "10, 11", outcry_article: "12–15" }),
    direct: Some(Direct { tariff: PETROLEUM_DOUBLE, article: "7" }),
    articles: Articles { approval: Some("5"), guarantee: "34", commission: "39" },
};

const MOLDOVA: Ring = Ring {
    id: "md-petroleum",
    name_ro: "BRM Est",
    name_en: "BRM Est",
    prefix: "MD",
    currency: Currency::Mdl,
    zone: Europe::Chisinau,
    approval: ApprovalHolder::ClientToSell,
    // M 6, M 24. Ruling: M 6's "or" dangles, and the extract and the list are both needed, as in P and G.
    formalities: Formalities {
        checklist: &[&[RegistryExtract], &[ProductList]],
        forms: &[PaymentOrder, BankLetter, ReallocationRequest],
        ..USUAL_PAPERS
    },
    usual_guarantee: Some(UsualGuarantee { spot: Percent::new(dec!(2)), forward: Percent::new(dec!(2)) }),
    out_of_stock_points: None,
    usual_hours: &[],
    net_prices: true,
    fuel_cards: true,
    swaps: false,
    dealings: dealings::MOLDOVA,
    electronic: Some(Electronic {
        // M 17(2)
        delta_t: Some(DeltaTRules { most_seconds: Some(120), any_improvement_restarts: true, zero_in_closing: true }),
        opening: StageRules {
            entry: true,
            initiator: PRICE_ONLY,
            counter: Permissions { price: BetterOnly, quantity: BetterOnly, ..NOTHING },
            rank: RankedBy::Updated,
            article: "16",
            ruling: false,
        },
        // 17(1)(b) allows more quantity and 17(1)(c) forbids it: the ban wins.
        free: StageRules {
            entry: false,
            initiator: PRICE_ONLY,
            counter: Permissions { price: BetterOnly, ..NOTHING },
            rank: RankedBy::Updated,
            article: "17(1)",
            ruling: true,
        },
        // 18(4) wins over 19(4) on which stamp counts.
        closing: StageRules {
            entry: false,
            initiator: PRICE_ONLY,
            counter: NOTHING,
            rank: RankedBy::Priced,
            article: "18",
            ruling: false,
        },
        attribute_optional: true,
        one_order_per_client: true,
        validity_and_reference: false,
        tariff: Tariff::Graded(&commission::MOLDOVA, Payers::CounterOrders),
        allocation_article: "17(2), 19",
    }),
    outcry: None,
    double: None,
    direct: Some(Direct { tariff: Tariff::Graded(&commission::MOLDOVA, Payers::BothSides), article: "7" }),
    articles: Articles { approval: Some("5"), guarantee: "23", commission: "28" },
};

const EMISSIONS: Ring = Ring {
    id: "ro-emissions",
    name_ro: "Emisii",
    name_en: "Emissions",
    prefix: "RE",
    currency: Currency::Ron,
    zone: Europe::Bucharest,
    approval: ApprovalHolder::Firm,
    // E 4, E 36, E 39(2)
    formalities: Formalities {
        checklist: &[
            &[RegistryExtract, ProofOfIncorporation],
            &[BalanceSheet],
            &[TaxRegistration],
            &[EmissionsAccount],
        ],
        forms: &[PaymentOrder, BankLetter, Cash, Cheque, PromissoryNote, Other],
        reallocates: true,
    },
    usual_guarantee: None,
    out_of_stock_points: None,
    // E 9, 26
    usual_hours: &[
        UsualHours { opening: at(10, 0), free: at(11, 0), end: at(11, 30), ..no_hours(Kind::Double) },
        UsualHours { opening: at(10, 0), free: at(10, 0), end: at(11, 30), ..no_hours(Kind::DeltaT) },
    ],
    net_prices: false,
    fuel_cards: false,
    swaps: true,
    dealings: dealings::EMISSIONS,
    electronic: Some(Electronic {
        delta_t: Some(DeltaTRules { most_seconds: None, any_improvement_restarts: false, zero_in_closing: false }),
        opening: StageRules {
            entry: true,
            initiator: NOTHING,
            counter: NOTHING,
            rank: RankedBy::Updated,
            article: "26, 27",
            ruling: false,
        },
        free: StageRules {
            entry: true,
            initiator: Permissions { validity: Free, ..STEER },
            counter: Permissions { validity: Free, ..IMPROVE },
            rank: RankedBy::Updated,
            article: "27(4)",
            ruling: false,
        },
        closing: StageRules {
            entry: false,
            initiator: Permissions { validity: Free, ..STEER },
            counter: Permissions { attribute: BetterOnly, validity: Free, ..NOTHING },
            rank: RankedBy::Updated,
            article: "27(4)",
            ruling: false,
        },
        attribute_optional: false,
        one_order_per_client: false,
        validity_and_reference: true,
        tariff: Tariff::PerUnit,
        allocation_article: "28",
    }),
    outcry: Some(Outcry {
        many_initiators: false,
        movable_entry_deadline: false,
        tariff: Tariff::PerUnit,
        entry_article: "21",
        auction_article: "23",
        allocation_article: "24",
    }),
    double: Some(Double { tariff: Tariff::PerUnit, electronic_article: "10, 11", outcry_article: "12–15" }),
    direct: Some(Direct { tariff: Tariff::PerUnit, article: "29–31" }),
    articles: Articles { approval: Some("3"), guarantee: "35", commission: "40" },
};

const GENERAL_SINGLE: Tariff = Tariff::Graded(&commission::GENERAL, Payers::CounterOrders);

const GENERAL: Ring = Ring {
    id: "ro-general",
    name_ro: "General",
    name_en: "General",
    prefix: "RG",
    currency: Currency::Ron,
    zone: Europe::Bucharest,
    approval: ApprovalHolder::ClientToSell,
    formalities: USUAL_PAPERS,
    usual_guarantee: Some(ONE_PERCENT),
    out_of_stock_points: None,
    // G 14
    usual_hours: &[UsualHours {
        opening: at(10, 0),
        free: at(12, 0),
        closing: at(14, 0),
        end: at(16, 0),
        ..no_hours(Kind::Ceiling)
    }],
    net_prices: false,
    fuel_cards: false,
    swaps: false,
    dealings: dealings::GENERAL,
    electronic: Some(ceiling(["15", "16", "17", "17(3)"], GENERAL_SINGLE)),
    outcry: Some(Outcry {
        many_initiators: false,
        movable_entry_deadline: false,
        tariff: GENERAL_SINGLE,
        entry_article: "18",
        auction_article: "20",
        allocation_article: "21",
    }),
    double: None,
    direct: Some(Direct { tariff: Tariff::Graded(&commission::GENERAL, Payers::BothSides), article: "25–28" }),
    articles: Articles { approval: Some("5"), guarantee: "29", commission: "34" },
};

const PRODUCE: Ring = Ring {
    id: "ro-produce",
    name_ro: "Legume și fructe",
    name_en: "Fruit and vegetables",
    prefix: "RL",
    currency: Currency::Ron,
    zone: Europe::Bucharest,
    approval: ApprovalHolder::Nobody,
    formalities: USUAL_PAPERS,
    // V 17
    usual_guarantee: Some(UsualGuarantee { spot: Percent::new(dec!(1)), forward: Percent::new(dec!(5)) }),
    out_of_stock_points: Some(Percent::new(dec!(5))),
    usual_hours: &[],
    net_prices: false,
    fuel_cards: false,
    swaps: false,
    dealings: dealings::PRODUCE,
    electronic: None,
    outcry: Some(Outcry {
        many_initiators: true,
        movable_entry_deadline: false,
        tariff: Tariff::Graded(&commission::PRODUCE, Payers::BothSides),
        entry_article: "9",
        auction_article: "12",
        allocation_article: "13",
    }),
    double: None,
    direct: None,
    articles: Articles { approval: None, guarantee: "17", commission: "22" },
};
