//! The report's tables, in typed cells that serve both the PDF and the spreadsheet.

use ringside_documents::table::{Cell, Table};
use ringside_protocol::Pause;
use ringside_rules::{Order, Percent, Price, Quantity, Trade};

use super::{
    TradingReport,
    course::{Happening, Seen},
    naming,
};
use crate::words::say;

pub(super) struct Section {
    pub heading: &'static str,
    /// Its title is the sheet's name.
    pub table: Table,
    /// The columns that hold names or sentences.
    pub wide: &'static [usize],
}

/// A heading, the sheet's name and the columns' headings, apart by `|`.
type Captions = &'static str;

impl TradingReport {
    pub(super) fn sections(&self) -> Vec<Section> {
        let asset = self.course.session.asset();
        let sections = [
            Some(self.trades()),
            asset.reserves.then(|| self.reserves()),
            Some(self.entries()),
            asset.kind.is_outcry().then(|| self.draw()),
            asset.kind.is_single().then(|| self.ranking()),
            Some(self.pauses()),
            Some(self.changes()),
        ];
        sections.into_iter().flatten().collect()
    }

    fn section(&self, romanian: Captions, english: Captions, wide: &'static [usize], rows: Vec<Vec<Cell>>) -> Section {
        let mut captions = self.terms().words.pick(romanian, english).split('|');
        let (heading, sheet) = (captions.next().unwrap_or_default(), captions.next().unwrap_or_default());
        let headers = captions.map(str::to_owned).collect();
        Section { heading, table: Table { title: sheet.to_owned(), dialect: self.issue.dialect, headers, rows }, wide }
    }

    fn price(&self, price: Option<Price>) -> Cell {
        price.map_or(Cell::Empty, |price| Cell::Decimal(self.terms().price_figure(price)))
    }

    fn label_and_owner(&self, order: &Order) -> [Cell; 2] {
        let unnamed = self.terms().words.pick("nedezvăluit", "not disclosed");
        [self.names.label(&order.id).into(), self.names.owner(&order.id).unwrap_or(unnamed).into()]
    }

    /// Quantity, price and attribute.
    fn order_terms(&self, Seen { order, secret }: &Seen) -> [Cell; 3] {
        let price = if *secret { "secret".into() } else { self.price(order.price) };
        [quantity(order.quantity), price, naming::attribute(self.terms().words, order.attribute).into()]
    }

    /// On fuel cards each row gains the pump price and the discount (PA 9, MA 7).
    fn with_discounts<'a>(
        &self,
        mut section: Section,
        of: impl Iterator<Item = (Option<&'a Order>, Option<Percent>)>,
    ) -> Section {
        if self.terms().asset.fuel_terms().is_some() {
            section
                .table
                .headers
                .extend([self.terms().words.pick("La pompă", "At pump"), "Disc. %"].map(str::to_owned));
            for (row, (order, discount)) in section.table.rows.iter_mut().zip(of) {
                let discount = discount.map_or(Cell::Empty, |rate| Cell::Decimal(rate.value()));
                row.extend([self.price(order.and_then(|order| order.pump_price)), discount]);
            }
        }
        section
    }

    fn trades(&self) -> Section {
        let (terms, session) = (self.terms(), &self.course.session);
        let row = |trade: &Trade| {
            let (buyer, seller) = (self.names.party(&trade.buy), self.names.party(&trade.sell));
            let value = Cell::Decimal(terms.value_figure(trade.price * trade.quantity));
            let start =
                [count(trade.number as usize), terms.words.time(trade.at), Cell::Text(buyer), Cell::Text(seller)];
            start.into_iter().chain([quantity(trade.quantity), self.price(Some(trade.price)), value]).collect()
        };
        let section = self.section(
            "Tranzacții|Tranzacții|Nr.|Data și ora|Cumpărător|Vânzător|Cantitate|Preț|Valoare",
            "Trades|Trades|No.|Time|Buyer|Seller|Quantity|Price|Value",
            &[2, 3],
            session.trades().iter().map(row).collect(),
        );
        self.with_discounts(section, session.trades().iter().map(|trade| (session.order(&trade.sell), trade.discount)))
    }

    fn standings(&self, orders: &[&Order]) -> Vec<Vec<Cell>> {
        let row = |(index, order): (usize, &&Order)| {
            let status = naming::status(self.terms().words, order.status).into();
            let figures = [quantity(order.quantity), self.price(order.price), quantity(order.traded), status];
            [count(index + 1)].into_iter().chain(self.label_and_owner(order)).chain(figures).collect()
        };
        orders.iter().enumerate().map(row).collect()
    }

    fn reserves(&self) -> Section {
        let mut orders = self.course.session.final_ranking();
        orders.retain(|order| self.course.reserves.contains(&order.id));
        self.section(
            "Brokeri cu statut de rezervă|Rezerve|Loc|Ordin|Titular|Cantitate|Preț|Tranzacționat|Stare",
            "Reserves|Reserves|Place|Order|Owner|Quantity|Price|Traded|Status",
            &[2],
            self.standings(&orders),
        )
    }

    fn ranking(&self) -> Section {
        let orders = self.course.session.final_ranking();
        let section = self.section(
            "Clasamentul final|Clasament|Loc|Ordin|Titular|Cantitate|Preț|Tranzacționat|Stare",
            "Final ranking|Ranking|Place|Order|Owner|Quantity|Price|Traded|Status",
            &[2],
            self.standings(&orders),
        );
        self.with_discounts(section, orders.iter().map(|order| (Some(*order), order.discount())))
    }

    fn entries(&self) -> Section {
        let terms = self.terms();
        let row = |seen: &Seen| {
            let start = [terms.words.time(seen.order.entered_at)].into_iter().chain(self.label_and_owner(&seen.order));
            start.chain([terms.side(seen.order.side).into()]).chain(self.order_terms(seen)).collect()
        };
        self.section(
            "Ordinele inițiale|Ordine|Data și ora|Ordin|Titular|Sens|Cantitate|Preț|Atribut",
            "Orders as first entered|Orders|Time|Order|Owner|Side|Quantity|Price|Attribute",
            &[2],
            self.course.entries.iter().map(row).collect(),
        )
    }

    fn draw(&self) -> Section {
        let orders = self.course.session.orders().iter();
        let mut drawn: Vec<_> = orders.filter_map(|order| Some((order.ring_number?, order))).collect();
        drawn.sort_by_key(|(number, order)| (*number, order.entered_at));
        let row = |(number, order): (u32, &Order)| {
            [count(number as usize)].into_iter().chain(self.label_and_owner(order)).collect()
        };
        self.section(
            "Tragerea la sorți a numerelor de ring|Tragere la sorți|Număr de ring|Ordin|Titular",
            "The draw of ring numbers|Draw|Ring number|Order|Owner",
            &[2],
            drawn.into_iter().map(row).collect(),
        )
    }

    fn pauses(&self) -> Section {
        let words = self.terms().words;
        let row = |pause: &Pause| {
            let cause = match (&pause.suspended, &pause.resumed) {
                (Some(why), Some(then)) => {
                    say!(words, "Suspendare: {why}\nReluare: {then}", "Suspended: {why}\nResumed: {then}")
                }
                (Some(why), None) => {
                    say!(words, "Suspendare, fără reluare: {why}", "Suspended, and not resumed: {why}")
                }
                (None, _) => say!(words, "Sistemul bursei nu a funcționat", "The exchange’s system was down"),
            };
            let seconds = Cell::Decimal((pause.until - pause.from).num_seconds().into());
            vec![words.time(pause.from), words.time(pause.until), seconds, Cell::Text(cause)]
        };
        self.section(
            "Suspendări și întreruperi|Întreruperi|De la|Până la|Secunde|Cauza",
            "Suspensions and outages|Pauses|From|Until|Seconds|Cause",
            &[3],
            self.pauses.iter().map(row).collect(),
        )
    }

    fn changes(&self) -> Section {
        let terms = self.terms();
        let row = |(index, (at, happening)): (usize, &(_, Happening))| {
            let (label, figures) = match happening {
                Happening::Order(seen, _) => (self.names.label(&seen.order.id).into(), self.order_terms(seen)),
                Happening::Announced(price, _) => (Cell::Empty, [Cell::Empty, self.price(Some(*price)), Cell::Empty]),
                _ => (Cell::Empty, [const { Cell::Empty }; 3]),
            };
            let what = Cell::Text(naming::happening(terms, happening));
            [count(index + 1), terms.words.time(*at), label, what].into_iter().chain(figures).collect()
        };
        self.section(
            "Modificările ordinelor și mersul ședinței|Modificări|Nr.|Data și ora|Ordin|Eveniment|Cantitate|Preț|Atribut",
            "Changes to orders, and the course of the session|Changes|No.|Time|Order|Event|Quantity|Price|Attribute",
            &[3],
            self.course.log.iter().enumerate().map(row).collect(),
        )
    }
}

fn count(number: usize) -> Cell {
    Cell::Decimal(number.into())
}

fn quantity(quantity: Quantity) -> Cell {
    Cell::Decimal(quantity.value().normalize())
}
