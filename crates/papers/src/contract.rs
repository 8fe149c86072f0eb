//! The exchange contract (P 31, M 20, E 32, G 22, V 14; for fuel cards PA 8, MA 6).

use chrono::TimeDelta;
use ringside_rules::{
    Side,
    deal::{Confirmation, ContractEnd, ContractTerms, ExchangeContract, Ground},
};

use crate::{
    Issue, Paper, clauses,
    paper::{Block, Party},
    terms::Terms,
    words::{Words, say},
};

pub fn exchange_contract(issue: &Issue, contract: &ExchangeContract) -> Paper {
    let ContractTerms { asset, asset_id, trade, pump_price, .. } = &contract.terms;
    let terms = Terms::of(asset, issue.dialect);
    let words = terms.words;
    let at = (words.pick("Data tranzacției", "Traded on"), words.second(trade.at));
    let code = (words.pick("Activ de tranzacționat", "Asset"), asset_id.to_string());
    let object = [vec![code, at], terms.bargain(trade, *pump_price), terms.conditions()].concat();

    Paper::new(issue, words, words.pick("Contract de bursă", "Exchange contract"), number(contract), terms.venue())
        .with(ending(words, contract))
        .with([
            Block::Heading(words.pick("Părțile", "Parties")),
            Block::Parties([Side::Buy, Side::Sell].map(|side| party(words, &contract.terms, side)).into()),
            Block::Heading(words.pick("Obiectul și prețul", "Subject and price")),
            Block::Facts(object),
            Block::Heading(words.pick("Clauze", "Clauses")),
            Block::Clauses(clauses::of(terms, &contract.terms)),
            signatures(issue, words, contract),
        ])
        .with(variations(words, contract))
}

pub(crate) fn number(contract: &ExchangeContract) -> String {
    format!("{}/{}", contract.terms.asset_id, contract.number())
}

pub(crate) fn party(words: Words, terms: &ContractTerms, side: Side) -> Party {
    let party = terms.party(side);
    let (tax_id, code, firm) = (&party.tax_id, &party.client, &party.firm_name);
    Party {
        role: role(words, side),
        name: party.client_name.clone(),
        lines: vec![
            say!(words, "Cod fiscal {tax_id} · cod de client {code}", "Tax id {tax_id} · client code {code}"),
            say!(words, "prin societatea de brokeraj {firm}", "through the brokerage firm {firm}"),
        ],
    }
}

fn role(words: Words, side: Side) -> &'static str {
    if side == Side::Buy { words.pick("Cumpărător", "Buyer") } else { words.pick("Vânzător", "Seller") }
}

/// A contract that no longer stands says so before anything else.
pub(crate) fn ending(words: Words, contract: &ExchangeContract) -> Option<Block> {
    let (at, why) = match contract.end? {
        ContractEnd::Failed { at, at_fault, ground } => {
            let (ground, party) = (ground_text(words, ground), role(words, at_fault).to_lowercase());
            (at, say!(words, "{ground}. Partea în culpă: {party}ul", "{ground}. At fault: the {party}"))
        }
        ContractEnd::Replaced { at } => (
            at,
            say!(
                words,
                "la sesizarea inițiatorului, o rezervă a luat locul câștigătorului. Nu s-a stabilit vreo culpă",
                "on the initiator’s report, a reserve took the winner’s place. No party has been found at fault"
            ),
        ),
        ContractEnd::TransferMissed { at } => (
            at,
            say!(
                words,
                "certificatele nu au fost transferate la termen",
                "the certificates were not transferred in time"
            ),
        ),
        ContractEnd::AssetCancelled { at } => (at, say!(words, "activul a fost anulat", "the asset was cancelled")),
    };
    let at = words.minute(at);
    Some(Block::Notice(say!(words, "CONTRACTUL A ÎNCETAT la {at}: {why}.", "THE CONTRACT ENDED on {at}: {why}.")))
}

fn ground_text(words: Words, ground: Ground) -> &'static str {
    match ground {
        Ground::ContractNotSigned => {
            words.pick("contractul de bursă nu a fost semnat", "the exchange contract was not signed")
        }
        Ground::SaleNotSigned => {
            words.pick("contractul de vânzare-cumpărare nu a fost semnat", "the sale contract was not signed")
        }
        Ground::NotPerformed => {
            words.pick("contractul de vânzare-cumpărare nu a fost executat", "the sale contract was not performed")
        }
        Ground::BondNotPosted => {
            words.pick("garanția de bună execuție nu a fost constituită", "the performance bond was not posted")
        }
    }
}

fn signatures(issue: &Issue, words: Words, contract: &ExchangeContract) -> Block {
    let signer = |role, name: &str, confirmation: &Option<Confirmation>| {
        let lines = match confirmation {
            Some(Confirmation { name, at, .. }) => {
                vec![say!(words, "Confirmat de {name}", "Confirmed by {name}"), words.second(*at)]
            }
            None => vec![say!(words, "Neconfirmat", "Not confirmed")],
        };
        Party { role, name: name.to_owned(), lines }
    };
    let ContractTerms { buyer, seller, .. } = &contract.terms;
    let parties = vec![
        signer(words.pick("Brokerul cumpărătorului", "Buyer’s broker"), &buyer.firm_name, &contract.buyer.signed),
        signer(words.pick("Brokerul vânzătorului", "Seller’s broker"), &seller.firm_name, &contract.seller.signed),
        signer(
            words.pick("Coordonatorul de ședință", "Session coordinator"),
            &issue.exchange_name(words),
            &contract.countersigned,
        ),
    ];
    let mut small_print = say!(
        words,
        "Amprenta este a activului, a tranzacției și a părților, nu a acestui fișier.",
        "The hash is of the asset, the trade and the parties, not of this file.",
    );
    if contract.end.is_none() && !contract.is_signed() {
        let last = words.minute(contract.sign_by - TimeDelta::milliseconds(1));
        small_print += &say!(words, " Termenul de semnare: {last}.", " To be signed by {last}.");
    }
    let after = vec![
        Block::Hash((words.pick("Amprenta SHA-256 a termenilor", "SHA-256 hash of the terms"), contract.hash.clone())),
        Block::Notice(say!(
            words,
            "O confirmare dată în Ringside nu este o semnătură electronică calificată. Ea arată cine a acceptat \
             termenii cu amprenta de mai sus și când. Un exemplar semnat pe hârtie sau cu un certificat calificat \
             poate fi atașat contractului.",
            "A confirmation given in Ringside is not a qualified electronic signature. It shows who accepted the \
             terms with the hash above, and when. A copy signed on paper or with a qualified certificate can be \
             attached to the contract.",
        )),
        Block::SmallPrint(small_print),
    ];
    let (heading, line) = words.pick(("Confirmări", "Semnătura"), ("Confirmations", "Signature"));
    Block::Signatures { heading, parties, line, after }
}

/// E 34: what the parties have since told the exchange.
fn variations(words: Words, contract: &ExchangeContract) -> Vec<Block> {
    if contract.variations.is_empty() {
        return Vec::new();
    }
    let notified =
        contract.variations.iter().map(|it| (role(words, it.side), format!("{}: {}", words.minute(it.at), it.text)));
    vec![
        Block::Heading(words.pick("Condiții notificate ulterior", "Terms notified afterwards")),
        Block::Facts(notified.collect()),
        Block::SmallPrint(say!(
            words,
            "Amprenta și confirmările nu le acoperă.",
            "The hash and the confirmations do not cover them."
        )),
    ]
}
