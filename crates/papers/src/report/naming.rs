//! What the report calls orders, their owners, and the things that happen to them.

use std::collections::HashMap;

use ringside_protocol::OrderNames;
use ringside_rules::{Attribute, Order, OrderId, OrderRole, Price, Stage, Status, Step, Steps};

use super::course::{Course, Happening, Move};
use crate::{
    terms::Terms,
    words::{Words, say},
};

pub(super) struct Names {
    labels: HashMap<OrderId, String>,
    owners: HashMap<OrderId, String>,
}

impl Names {
    pub(super) fn new(words: Words, course: &Course, known: &[OrderNames]) -> Self {
        let mut uses = HashMap::new();
        let label = |order: &Order| {
            let label = label(words, order);
            // One ring number can stand for several orders.
            let used = *uses.entry(label.clone()).and_modify(|count| *count += 1).or_insert(1);
            (order.id.clone(), if used > 1 { format!("{label}/{used}") } else { label })
        };
        let owner = |OrderNames { order, firm, client }: &OrderNames| match client {
            Some(client) if client != firm => {
                (order.clone(), say!(words, "{client}, prin {firm}", "{client}, through {firm}"))
            }
            _ => (order.clone(), firm.clone()),
        };
        let orders = course.entries.iter().filter_map(|seen| course.session.order(&seen.order.id));
        Self { labels: orders.map(label).collect(), owners: known.iter().map(owner).collect() }
    }

    /// As the screen showed it during the session.
    pub(super) fn label(&self, order: &OrderId) -> &str {
        self.labels.get(order).map_or("", String::as_str)
    }

    pub(super) fn owner(&self, order: &OrderId) -> Option<&str> {
        self.owners.get(order).map(String::as_str)
    }

    pub(super) fn party(&self, order: &OrderId) -> String {
        let label = self.label(order);
        self.owner(order).map_or_else(|| label.to_owned(), |owner| format!("{owner} ({label})"))
    }
}

fn label(words: Words, order: &Order) -> String {
    match (order.role, order.ring_number, order.alias) {
        (OrderRole::Initiator, Some(number), _) => say!(words, "Inițiator nr. {number}", "Initiator no. {number}"),
        (OrderRole::Initiator, None, _) => say!(words, "Inițiator", "Initiator"),
        (_, Some(number), _) => say!(words, "Nr. {number}", "No. {number}"),
        (OrderRole::Counter, _, Some(alias)) => say!(words, "Ofertant {alias}", "Bidder {alias}"),
        (_, _, Some(alias)) => format!("Participant {alias}"),
        (_, None, None) => say!(words, "Sigilat", "Sealed"),
    }
}

pub(super) fn attribute(words: Words, attribute: Attribute) -> &'static str {
    if attribute == Attribute::Total { "Total" } else { words.pick("Parțial", "Partial") }
}

pub(super) fn status(words: Words, status: Status) -> &'static str {
    match status {
        Status::Open => words.pick("deschis", "open"),
        Status::Filled => words.pick("tranzacționat", "filled"),
        Status::Withdrawn => words.pick("retras", "withdrawn"),
        Status::Expired => words.pick("expirat", "expired"),
        Status::Held => words.pick("așteaptă decizia", "awaits a decision"),
        Status::Reserve => words.pick("în rezervă", "in reserve"),
    }
}

pub(super) fn steps(terms: Terms<'_>, steps: Steps) -> String {
    let [main, reserve, last] = [steps.main, steps.reserve, steps.last].map(|step| figure(terms, step));
    say!(
        terms.words,
        "principal {main}; de rezervă {reserve}; final {last}",
        "main {main}; reserve {reserve}; final {last}"
    )
}

fn figure(terms: Terms<'_>, price: Price) -> String {
    terms.words.number(terms.price_figure(price))
}

pub(super) fn happening(terms: Terms<'_>, happening: &Happening) -> String {
    let words = terms.words;
    let text = match happening {
        Happening::Order(_, moves) => moves.iter().map(|it| order_move(terms, *it)).collect::<Vec<_>>().join("; "),
        Happening::Stage(Stage::Scheduled) | Happening::Retimed => {
            say!(words, "orarul se modifică", "the hours change")
        }
        Happening::Stage(Stage::Opening) => say!(words, "începe deschiderea", "the opening stage starts"),
        Happening::Stage(Stage::Free) => say!(words, "încep tranzacțiile libere", "the free stage starts"),
        Happening::Stage(Stage::Closing) => say!(words, "începe închiderea", "the closing stage starts"),
        Happening::Stage(Stage::Closed) => say!(words, "ședința se încheie", "the session ends"),
        Happening::Announced(_, Step::Main) => say!(words, "preț anunțat, pas principal", "price announced, main step"),
        Happening::Announced(_, Step::Reserve) => {
            say!(words, "preț anunțat, pas de rezervă", "price announced, reserve step")
        }
        Happening::Announced(_, Step::Final) => say!(words, "preț anunțat, pas final", "price announced, final step"),
        Happening::Steps(new) => format!("{}: {}", words.pick("pași noi", "new steps"), steps(terms, *new)),
    };
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

fn order_move(terms: Terms<'_>, made: Move) -> String {
    let words = terms.words;
    match made {
        Move::Price(None) => say!(words, "plafon introdus", "ceiling entered"),
        Move::Price(Some(was)) => {
            let was = figure(terms, was);
            say!(words, "preț modificat de la {was}", "price changed from {was}")
        }
        Move::Raised => say!(words, "număr ridicat", "paddle raised"),
        Move::CeilingAnnounced => say!(words, "plafon anunțat", "ceiling announced"),
        Move::Quantity(was) => {
            let was = words.number(was.value().normalize());
            say!(words, "cantitate modificată de la {was}", "quantity changed from {was}")
        }
        Move::Attribute => say!(words, "atribut modificat", "attribute changed"),
        Move::Validity(until) => {
            let until = words.minute(until);
            say!(words, "valabil până la {until}", "valid until {until}")
        }
        Move::Finalized => say!(words, "declarat definitiv", "finalized"),
        Move::Out => say!(words, "iese din licitație", "out of the auction"),
        Move::Became(new) => status(words, new).to_owned(),
    }
}
