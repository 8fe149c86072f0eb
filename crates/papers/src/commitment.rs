//! The supply commitment that backs a sell order for goods not in stock (V 6(2)).

use ringside_rules::{Quantity, Session, Topic, firm::Client};

use crate::{
    Issue, Paper, PaperError,
    paper::{Block, Party},
    terms::Terms,
    words::say,
};

const BLANK: &str = "______________________";

/// A form for `client` and `firm` to sign. Without a quantity it stands for whatever the order states.
pub fn supply_commitment(
    issue: &Issue,
    session: &Session,
    firm: &str,
    client: &Client,
    quantity: Option<Quantity>,
) -> Result<Paper, PaperError> {
    let in_lots = |quantity: Quantity| {
        quantity.value().checked_rem(session.asset().lot.value()).is_some_and(|rest| rest.is_zero())
    };
    if quantity.is_some_and(|quantity| !quantity.is_positive() || !in_lots(quantity)) {
        return Err(PaperError::BadQuantity);
    }
    let terms = Terms::of(session.asset(), issue.dialect);
    let (words, asset) = (terms.words, session.id());
    let (name, tax_id, code) = (&client.details.name, &client.details.tax_id, &client.code);
    let opening = say!(
        words,
        "{name}, cod fiscal {tax_id}, cod de client {code}, oferă spre vânzare prin societatea de brokeraj {firm} \
         produsul de mai jos, pe care nu îl are acum în stoc.",
        "{name}, tax id {tax_id}, client code {code}, offers the product below for sale through the brokerage firm \
         {firm}, and does not have it in stock at present.",
    );
    let in_order = || say!(words, "Cea din ordinul de vânzare", "As in the sell order");
    let mut facts = vec![
        (words.pick("Activ de tranzacționat", "Asset"), asset.to_string()),
        (words.pick("Ședința", "Session"), words.minute(session.progress().schedule.start())),
        terms.product(),
        (words.pick("Cantitate", "Quantity"), quantity.map_or_else(in_order, |quantity| terms.quantity(quantity))),
    ];
    facts.extend(terms.conditions());
    facts.extend(quantity.map(|quantity| {
        let guarantee = words.money(terms.asset.guarantee_for(quantity, false), terms.asset.ring.currency);
        (words.pick("Garanția ordinului", "The order’s guarantee"), guarantee)
    }));
    let [documents, forfeit] = [Topic::Documents, Topic::Forfeit].map(|topic| terms.cite(topic));
    let supply = say!(
        words,
        "Dacă ordinul de vânzare se tranzacționează, în tot sau în parte, clientul va procura și va livra \
         cantitatea tranzacționată, la prețul obținut și în condițiile de mai sus{documents}.",
        "If the sell order trades, in whole or in part, the client will obtain and deliver the quantity traded, \
         at the price reached and on the terms above{documents}.",
    );
    let default = say!(
        words,
        "Clientul și societatea de brokeraj știu că, dacă produsul nu este livrat astfel, garanția ordinului se pierde{forfeit}.",
        "The client and the brokerage firm know that the order’s guarantee is forfeited if the product is not so delivered{forfeit}.",
    );
    let signer = |role, name: &str| Party {
        role,
        name: name.to_owned(),
        lines: vec![
            String::new(),
            say!(words, "Reprezentant: {BLANK}", "Represented by: {BLANK}"),
            String::new(),
            say!(words, "Data: {BLANK}", "Date: {BLANK}"),
        ],
    };
    let signatures = Block::Signatures {
        heading: words.pick("Semnături", "Signatures"),
        parties: vec![signer("Client", name), signer(words.pick("Societate de brokeraj", "Brokerage firm"), firm)],
        line: words.pick("Semnătura", "Signature"),
        after: vec![Block::SmallPrint(say!(
            words,
            "Angajamentul semnat se depune în dosarul clientului înainte de introducerea ordinului. Articolele citate sunt din procedura ringului.",
            "Once signed, the commitment goes into the client’s file before the order is entered. The articles cited are those of the ring’s procedure.",
        ))],
    };

    let (exchange, venue) = (issue.exchange_name(words), terms.venue());
    let subtitle = say!(words, "Către {exchange} · {venue}", "To {exchange} · {venue}");
    Ok(Paper::new(
        issue,
        words,
        words.pick("Angajament de furnizare", "Supply commitment"),
        asset.to_string(),
        subtitle,
    )
    .issued_by(name)
    .with([
        Block::Paragraph(opening),
        Block::Heading(words.pick("Produsul", "The product")),
        Block::Facts(facts),
        Block::Heading(words.pick("Angajamentul", "The commitment")),
        Block::Clauses(vec![
            (words.pick("Furnizarea", "Supply"), supply),
            (words.pick("Neexecutarea", "Default"), default),
        ]),
        signatures,
    ]))
}
