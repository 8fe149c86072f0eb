//! What a brokerage firm sends its client after a trade.

use ringside_rules::{
    Commission, Side,
    deal::{Charge, ChargeState, ContractTerms, ExchangeContract},
};

use crate::{
    Issue, Paper,
    contract::{ending, number, party},
    paper::{Block, Party},
    terms::Terms,
    words::say,
};

/// For the client on `side`. `charge` is that of its order, if the order owes any commission.
pub fn client_confirmation(issue: &Issue, contract: &ExchangeContract, side: Side, charge: Option<&Charge>) -> Paper {
    let ContractTerms { asset, trade, pump_price, .. } = &contract.terms;
    let terms = Terms::of(asset, issue.dialect);
    let (words, firm) = (terms.words, &contract.terms.party(side).firm_name);
    let deed = match (asset.swap(), side) {
        (Some(_), _) => words.pick("schimbat", "swapped"),
        (None, Side::Buy) => words.pick("cumpărat", "bought"),
        (None, Side::Sell) => words.pick("vândut", "sold"),
    };
    let (quantity, product, price) = (terms.quantity(trade.quantity), &asset.product, terms.price(trade.price));
    let (at, taxes) = (words.second(trade.at), terms.taxes());
    let opening = say!(
        words,
        "Vă confirmăm că la {at} am {deed} în contul dumneavoastră {quantity} de {product}, la {price}{taxes}.",
        "We confirm that on {at} we {deed} for your account {quantity} of {product}, at {price}{taxes}.",
    );
    let addressed = |side, romanian, english| {
        let party = party(words, &contract.terms, side);
        Party { role: words.pick(romanian, english), ..party }
    };
    let parties = vec![
        addressed(side, "Către client", "To the client"),
        addressed(side.opposite(), "Cealaltă parte", "The other party"),
    ];
    let standing = match (contract.is_signed(), &contract.countersigned) {
        (true, Some(_)) => {
            words.pick("confirmat de ambii brokeri și de coordonator", "confirmed by both brokers and the coordinator")
        }
        (true, None) => words.pick("confirmat de ambii brokeri", "confirmed by both brokers"),
        (false, _) => words.pick("neconfirmat încă de ambii brokeri", "not yet confirmed by both brokers"),
    };
    let at_exchange = vec![
        (words.pick("Contract de bursă", "Exchange contract"), format!("{}, {standing}", number(contract))),
        (words.pick("Comisionul bursei", "Exchange’s commission"), commission(terms, charge)),
    ];
    let last_step = match asset.terms.performance_bond {
        true => words.pick("garanția de bună execuție este constituită", "the performance bond is posted"),
        false => words.pick("este executat", "it is performed"),
    };
    let next = say!(
        words,
        "Urmează să încheiați cu cealaltă parte contractul de vânzare-cumpărare, la acest preț și pentru această \
         cantitate. Anunțați-ne când este semnat și când {last_step}: de aceasta depinde eliberarea garanției.",
        "You are now to enter into the sale contract with the other party, at this price and for this quantity. \
         Tell us when it is signed and when {last_step}: the release of the guarantee depends on it.",
    );
    let caveat = say!(
        words,
        "Această confirmare nu este factură și nu ține locul contractului de bursă. Nu cuprinde comisionul societății de brokeraj.",
        "This confirmation is not an invoice, and does not replace the exchange contract. It leaves out the brokerage firm’s own fee.",
    );

    let title = words.pick("Confirmare de tranzacție", "Trade confirmation");
    Paper::new(issue, words, title, number(contract), format!("{} · {}", issue.exchange_name(words), terms.venue()))
        .issued_by(firm)
        .with(ending(words, contract))
        .with([
            Block::Parties(parties),
            Block::Paragraph(opening),
            Block::Heading(words.pick("Tranzacția", "The trade")),
            Block::Facts([terms.bargain(trade, *pump_price), terms.conditions(), at_exchange].concat()),
        ])
        .with(
            contract
                .is_running()
                .then_some([Block::Heading(words.pick("Ce urmează", "What comes next")), Block::Paragraph(next)])
                .into_iter()
                .flatten(),
        )
        .with([Block::SmallPrint(caveat)])
}

/// One rate covers all that an order traded, so it is not shared out among its trades.
fn commission(terms: Terms<'_>, charge: Option<&Charge>) -> String {
    let words = terms.words;
    let Some(charge) = charge.filter(|charge| !matches!(charge.state(), ChargeState::Waived | ChargeState::Refundable))
    else {
        return say!(words, "Nu se datorează pentru acest ordin", "None is owed on this order");
    };
    let money = |amount| words.money(amount, terms.asset.ring.currency);
    let Commission { lowest, highest, .. } = charge.range;
    let (low, high) = (money(lowest), money(highest));
    let amount = match &charge.invoice {
        Some(invoice) => {
            let (amount, reference) = (money(invoice.amount), &invoice.reference);
            say!(words, "{amount}, după factura {reference}", "{amount}, as invoiced under {reference}")
        }
        None if lowest == highest => say!(words, "{low}, încă nefacturat", "{low}, not yet invoiced"),
        None => say!(words, "Între {low} și {high}, încă nefacturat", "Between {low} and {high}, not yet invoiced"),
    };
    say!(words, "{amount}; pentru tot ce a tranzacționat ordinul", "{amount}; for all that the order traded")
}
