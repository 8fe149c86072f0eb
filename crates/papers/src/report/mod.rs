//! The trading report (P 32, M 21, E 33, G 23, V 15; for fuel cards PA 9, MA 7).
//!
//! It is made from the record that the exchange cut down for its reader, so it has no secret to leave out.

mod course;
mod naming;
mod sections;

use ringside_documents::table::{self, Cell, ExportError, Table};
use ringside_protocol::{Pause, SessionRecord};
use ringside_rules::{Kind, Money, Quantity, Stage};

use self::{course::Course, naming::Names};
use crate::{
    Issue, Paper, PaperError,
    paper::{Block, Fact},
    terms::Terms,
    words::say,
};

pub struct TradingReport {
    issue: Issue,
    /// The firm whose copy it is. `None` for the exchange's own.
    reader: Option<String>,
    course: Course,
    names: Names,
    pauses: Vec<Pause>,
}

impl TradingReport {
    /// `reader` is the name of the firm that was given `record`, or `None` for a coordinator.
    pub fn new(issue: &Issue, reader: Option<&str>, record: &SessionRecord) -> Result<Self, PaperError> {
        let course = Course::of(record);
        if course.session.stage() != Stage::Closed {
            return Err(PaperError::NotClosed);
        }
        let names = Names::new(Terms::of(&record.start.asset, issue.dialect).words, &course, &record.names);
        Ok(Self {
            issue: issue.clone(),
            reader: reader.map(str::to_owned),
            course,
            names,
            pauses: record.pauses.clone(),
        })
    }

    /// For its file, without an extension.
    pub fn name(&self) -> String {
        format!("{} {}", self.title(), self.course.session.id())
    }

    fn title(&self) -> &'static str {
        self.terms().words.pick("Raport de tranzacționare", "Trading report")
    }

    pub fn paper(&self) -> Paper {
        let (terms, session) = (self.terms(), &self.course.session);
        let words = terms.words;
        let sections = self.sections().into_iter().flat_map(|section| {
            let content = match section.table.rows.is_empty() {
                true => Block::Paragraph(say!(words, "Nimic de consemnat.", "Nothing to record.")),
                false => Block::table(words, &section.table, usize::MAX, section.wide),
            };
            [Block::Heading(section.heading), content]
        });
        let subtitle = format!("{} · {}", terms.venue(), words.day(session.progress().schedule.start()));
        Paper::new(&self.issue, words, self.title(), session.id().to_string(), subtitle)
            .with([
                Block::Notice(self.whose_copy()),
                Block::Heading(words.pick("Activul și ședința", "The asset and its session")),
                Block::Facts(self.facts()),
                Block::SmallPrint(self.notes()),
            ])
            .with(sections)
    }

    /// The same as an xlsx file: a sheet for the asset, and one for each table.
    pub fn workbook(&self) -> Result<Vec<u8>, ExportError> {
        let (terms, issue) = (self.terms(), &self.issue);
        let words = terms.words;
        let about = [
            (words.pick("Bursa", "Exchange"), issue.exchange_name(words)),
            (words.pick("Procedura", "Procedure"), terms.venue()),
        ];
        let notes = issue.practice_mark(words).map(str::to_owned).into_iter();
        let notes = notes.chain([self.whose_copy(), self.notes(), issue.origin(words)]);
        let facts = about.into_iter().chain(self.facts()).chain(notes.map(|note| (words.pick("Notă", "Note"), note)));
        let summary = Table {
            title: say!(words, "Activ", "Asset"),
            dialect: issue.dialect,
            headers: vec![self.title().to_owned(), self.course.session.id().to_string()],
            rows: facts.map(|(label, value)| vec![label.into(), Cell::Text(value)]).collect(),
        };
        let mut tables: Vec<_> = [summary].into_iter().chain(self.sections().into_iter().map(|it| it.table)).collect();
        if issue.practice {
            tables.iter_mut().for_each(|table| table.title.insert_str(0, words.pick("EXERCIȚIU ", "PRACTICE ")));
        }
        table::workbook(&tables)
    }

    fn terms(&self) -> Terms<'_> {
        Terms::of(self.course.session.asset(), self.issue.dialect)
    }

    fn whose_copy(&self) -> String {
        let words = self.terms().words;
        match &self.reader {
            Some(firm) => say!(
                words,
                "Exemplarul societății {firm}. Cuprinde datele ei proprii, pe care alte societăți nu le văd; ce \
                 este secret al altora lipsește.",
                "The copy of {firm}. It holds that firm’s own details, which other firms do not see; what is \
                 secret to others is left out.",
            ),
            None => say!(
                words,
                "Exemplarul bursei. Cuprinde plafoanele și clienții tuturor societăților și nu se transmite \
                 acestora: fiecare își obține propriul exemplar.",
                "The exchange’s copy. It holds every firm’s ceilings and clients, and is not to be passed to the \
                 firms: each obtains a copy of its own.",
            ),
        }
    }

    fn facts(&self) -> Vec<Fact> {
        let (terms, session) = (self.terms(), &self.course.session);
        let (asset, words, progress) = (terms.asset, terms.words, session.progress());
        let hours = progress.closed_at.map(|end| match progress.schedule.start() {
            start if start <= end => format!("{} – {}", words.second(start), words.second(end)),
            _ => say!(words, "Nu a avut loc", "Did not take place"),
        });
        let stated = |facts: Vec<(&'static str, Option<String>)>| {
            facts.into_iter().filter_map(|(label, value)| Some((label, value?))).collect::<Vec<_>>()
        };
        let offer = stated(vec![
            (
                words.pick("Sensul inițiatorului", "Initiator’s side"),
                asset.side.map(|side| terms.side(side).to_owned()),
            ),
            (words.pick("Cantitate anunțată", "Quantity announced"), asset.quantity.map(|it| terms.quantity(it))),
            (words.pick("Valoare estimată", "Estimated price"), Some(terms.price(asset.estimated_price))),
            (
                words.pick("Plafonul din comandă", "Reference price"),
                session.reference_price().map(|it| terms.price(it)),
            ),
        ]);
        let course = stated(vec![
            ("Δt", asset.delta_t().map(|seconds| words.amount(seconds.into(), "s"))),
            (words.pick("Pașii licitației", "Auction steps"), progress.steps.map(|it| naming::steps(terms, it))),
            (words.pick("Ședința", "Session"), hours),
            (words.pick("Anulată de coordonator", "Cancelled by the coordinator"), progress.cancelled.clone()),
            (words.pick("Tranzacționat în ședință", "Traded in the session"), self.result()),
        ]);
        [vec![terms.product()], offer, terms.conditions(), course].concat()
    }

    fn result(&self) -> Option<String> {
        let (terms, trades) = (self.terms(), self.course.session.trades().iter().take(self.course.trades_in_session));
        let quantity: Quantity = trades.clone().map(|trade| trade.quantity).sum();
        let value: Money = trades.map(|trade| trade.price * trade.quantity).sum();
        let mean = terms.price(value.per(quantity, terms.asset.price_decimals())?);
        let (quantity, value) = (terms.quantity(quantity), terms.value(value));
        Some(say!(
            terms.words,
            "{quantity}, la prețul mediu de {mean}; în total {value}",
            "{quantity}, at a mean price of {mean}; {value} in all"
        ))
    }

    /// How to read the tables, and what this copy cannot show.
    fn notes(&self) -> String {
        let (terms, session) = (self.terms(), &self.course.session);
        let (words, unit, price, taxes) = (terms.words, terms.unit(), terms.price_unit(), terms.taxes());
        let mut notes = say!(
            words,
            "În tabele, cantitățile sunt în {unit}, iar prețurile în {price}{taxes}.",
            "In the tables, quantities are in {unit} and prices in {price}{taxes}."
        );
        if self.reader.is_some() && terms.asset.kind.is_outcry() {
            notes += words.pick(
                " Ordinele sigilate ale altor societăți apar așa cum erau la deschidere.",
                " Other firms’ sealed orders appear as they stood at the opening.",
            );
        }
        if terms.asset.kind == Kind::Direct && session.confidential().is_none() {
            notes += words.pick(
                " Ordinele și tranzacția unei negocieri directe sunt arătate numai celor două societăți.",
                " The orders and the trade of a direct negotiation are shown only to its two firms.",
            );
        }
        if let Some(first) = session.trades().get(self.course.trades_in_session).map(|trade| trade.number) {
            notes += &say!(
                words,
                " Tranzacțiile de la nr. {first} s-au încheiat după ședință, prin decizia inițiatorului sau prin \
                 promovarea unei rezerve în locul unui câștigător.",
                " Trades from no. {first} on were made after the session, by the initiator’s decision or by a \
                 reserve taking a winner’s place.",
            );
        }
        notes
    }
}
