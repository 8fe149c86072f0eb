//! The guarantee statement as a table, for a spreadsheet or a PDF.

use ringside_rules::{
    Money, RingId,
    firm::{Statement, StatementEntry, StatementLine, TransferKind},
};

use crate::table::{Cell, Dialect, Table};

struct Wording {
    title: &'static str,
    headers: [&'static str; 8],
    opening: &'static str,
    closing: &'static str,
    deposit: &'static str,
    expiry: &'static str,
    paid_back: &'static str,
    block: &'static str,
    release: &'static str,
    commission: &'static str,
    forfeit: &'static str,
    compensation: &'static str,
}

const ROMANIAN: Wording = Wording {
    title: "Extras garanții",
    headers: ["Data", "Operațiune", "Referință", "Client", "Sumă", "Depus", "Blocat", "Monedă"],
    opening: "Sold inițial",
    closing: "Sold final",
    deposit: "Depunere",
    expiry: "Expirarea scrisorii",
    paid_back: "Restituire",
    block: "Blocare",
    release: "Deblocare",
    commission: "Comision reținut",
    forfeit: "Garanție pierdută",
    compensation: "Despăgubire",
};

const ENGLISH: Wording = Wording {
    title: "Guarantee statement",
    headers: ["Date", "Entry", "Reference", "Client", "Amount", "Deposited", "Blocked", "Currency"],
    opening: "Opening balance",
    closing: "Closing balance",
    deposit: "Deposit",
    expiry: "Letter expired",
    paid_back: "Return",
    block: "Block",
    release: "Release",
    commission: "Commission taken",
    forfeit: "Guarantee forfeited",
    compensation: "Compensation",
};

pub fn statement_table(statement: &Statement, dialect: Dialect) -> Table {
    let words = if dialect == Dialect::Romanian { ROMANIAN } else { ENGLISH };
    let currency = statement.currency.to_string();
    let zone = RingId::all().find(|ring| ring.currency == statement.currency).map(|ring| ring.zone);
    let money = |amount: Money| Cell::Decimal(amount.rounded().value());
    let row = |start: [Cell; 5], deposited, blocked| {
        start.into_iter().chain([money(deposited), money(blocked), currency.as_str().into()]).collect()
    };
    let total = |day, name: &str| [Cell::Date(day), name.into(), Cell::Empty, Cell::Empty, Cell::Empty];
    let movement = |line: &StatementLine| {
        let (name, reference, client) = describe(line, &words);
        let at = zone.map_or(Cell::Empty, |zone| Cell::Time(line.at.in_zone(zone)));
        row([at, name.into(), Cell::Text(reference), client.into(), money(line.amount)], line.deposited, line.blocked)
    };
    let mut rows =
        vec![row(total(statement.from, words.opening), statement.opening_deposited, statement.opening_blocked)];
    rows.extend(statement.lines.iter().map(movement));
    rows.push(row(total(statement.to, words.closing), statement.closing_deposited, statement.closing_blocked));
    let headers = words.headers.map(str::to_owned).into();
    Table { title: format!("{} {currency}", words.title), dialect, headers, rows }
}

fn describe<'a>(line: &'a StatementLine, words: &Wording) -> (&'static str, String, Option<&'a str>) {
    match &line.entry {
        StatementEntry::Deposit { reference, .. } => (words.deposit, reference.clone(), None),
        StatementEntry::LetterExpired { reference, .. } => (words.expiry, reference.clone(), None),
        StatementEntry::Return { iban, .. } => (words.paid_back, iban.clone(), None),
        StatementEntry::Transfer { kind, asset, order } => {
            let name = match kind {
                TransferKind::Commission => words.commission,
                TransferKind::Forfeit => words.forfeit,
                TransferKind::Compensation => words.compensation,
            };
            (name, format!("{asset} {order}"), None)
        }
        StatementEntry::Block { asset, order, client } => {
            let name = if line.amount.is_positive() { words.block } else { words.release };
            (name, format!("{asset} {order}"), Some(client.as_str()))
        }
    }
}
