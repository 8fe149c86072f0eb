//! The statement of a firm's guarantee account.

use ringside_documents::statement::statement_table;
use ringside_rules::{
    Money,
    firm::{Calendar, Statement},
};

use crate::{
    Issue, Paper,
    paper::Block,
    words::{Words, say},
};

pub fn guarantee_statement(issue: &Issue, firm: &str, statement: &Statement) -> Paper {
    let Statement { currency, from, to, closing_deposited, closing_blocked, .. } = *statement;
    let words = Words { dialect: issue.dialect, zone: Calendar::of(currency).zone };
    let money = |amount: Money| words.money(amount, currency);
    let facts = vec![
        (words.pick("Societate de brokeraj", "Brokerage firm"), firm.to_owned()),
        (words.pick("Depus, la sfârșit", "Deposited, at the end"), money(closing_deposited)),
        (words.pick("Blocat pentru ordine", "Blocked for orders"), money(closing_blocked)),
        (words.pick("Neblocat", "Not blocked"), money(closing_deposited - closing_blocked)),
    ];
    let table = statement_table(statement, issue.dialect);
    // The last column is the currency, which the page states once.
    let movements = Block::table(words, &table, table.headers.len() - 1, &[2]);
    let note = say!(
        words,
        "Sumele sunt în {currency}. „Depus” și „Blocat” sunt soldurile de după fiecare operațiune. O restituire \
         apare în extras când este plătită.",
        "Amounts are in {currency}. “Deposited” and “Blocked” are the balances after each entry. A return appears \
         in the statement when it is paid.",
    );

    let (first, last) = (words.date(from), words.date(to));
    let subtitle = say!(words, "Perioada {first} – {last}", "From {first} to {last}");
    let title = words.pick("Extras al contului de garanții", "Guarantee statement");
    Paper::new(issue, words, title, format!("{currency} {last}"), subtitle).with([
        Block::Facts(facts),
        Block::Heading(words.pick("Operațiuni", "Entries")),
        movements,
        Block::SmallPrint(note),
    ])
}
