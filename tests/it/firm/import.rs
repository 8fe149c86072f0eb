//! Importing a client list: the preview, the confirmation, and the way back through an export.

use anyhow::{Context, Result, bail};
use ringside_documents::{
    Unreadable,
    clients::{ClientField, ColumnChoice, DateOrder, ListChoices},
    table::{Dialect, TableFormat},
};
use ringside_office::{ClientFilter, LineKind, LineVerdict, PreviewView, Span};
use ringside_protocol::{Accepted, Action, ImportCounts, Outcome, Problem};
use ringside_rules::firm::{ClientDetails, FirmFault, MAX_IMPORT_ROWS};
use ringside_tests::{
    lists::{invented_cui, long_list},
    market::Market,
};

use super::{Seat, TOP, shown};

impl Seat {
    async fn open(&self, content: impl AsRef<[u8]>) -> Result<()> {
        let file = tempfile::NamedTempFile::new()?;
        std::fs::write(file.path(), content)?;
        let office = self.office.clone();
        Ok(tokio::task::spawn_blocking(move || office.open_list(file.path())).await?)
    }

    async fn preview(&self, only: Option<LineKind>) -> Result<PreviewView> {
        shown!(self, Import { only, span: TOP }, |_| true).await?.preview.context("there is no preview")
    }

    /// New, changed, unchanged and faulty.
    async fn counts(&self) -> Result<[usize; 4]> {
        let summary = self.preview(None).await?.summary;
        Ok([summary.new, summary.changed, summary.unchanged, summary.faulty])
    }

    async fn confirm(&self) -> Result<Outcome> {
        self.office.confirm_import().await?.context("no outcome")
    }

    async fn import(&self) -> Result<ImportCounts> {
        match self.confirm().await? {
            Outcome::Accepted(Accepted { imported: Some(counts), .. }) => Ok(counts),
            other => bail!("the import was answered {other:?}"),
        }
    }
}

async fn stored(market: &Market) -> Result<Vec<ClientDetails>> {
    let picture = market.picture("alfa-admin").await?;
    Ok(picture.firm().context("no firm")?.clients.values().map(|client| client.details.clone()).collect())
}

#[tokio::test]
async fn nothing_is_stored_until_confirmed_and_a_second_import_changes_nothing() -> Result<()> {
    let market = Market::open().await?;
    let seat = Seat::of(&market, "alfa-admin").await?;
    let list = long_list(3) + "Demo Greșit SRL;12345;;;\n";
    seat.open(&list).await?;
    assert_eq!(seat.counts().await?, [3, 0, 0, 1]);
    assert_eq!(seat.preview(Some(LineKind::Faulty)).await?.lines.rows[0].row, 5);
    assert_eq!(stored(&market).await?.len(), 2);

    assert_eq!(seat.import().await?.new, 3);
    assert_eq!(stored(&market).await?.len(), 5);
    seat.open(&list).await?;
    assert_eq!(seat.counts().await?, [0, 0, 3, 1]);
    Ok(())
}

#[tokio::test]
async fn an_absent_column_erases_nothing_and_an_export_imports_back_unchanged() -> Result<()> {
    let market = Market::open().await?;
    let seat = Seat::of(&market, "alfa-admin").await?;
    seat.open(long_list(2)).await?;
    seat.import().await?;

    seat.open(format!("Denumire;CUI;Email\n=Demo Redenumit SRL;{};\n", invented_cui(1))).await?;
    let verdict = seat.preview(None).await?.lines.rows.remove(0).verdict;
    let LineVerdict::Changed { changes } = &verdict else { bail!("it is {verdict:?}") };
    assert_eq!(changes.iter().map(|change| change.field).collect::<Vec<_>>(), [ClientField::Name]);
    assert_eq!(seat.import().await?.changed, 1);
    let renamed =
        stored(&market).await?.into_iter().find(|it| it.name == "=Demo Redenumit SRL").context("not renamed")?;
    assert_eq!(renamed.email.as_deref(), Some("birou1@demo.example"));
    assert!(renamed.iban.is_some() && renamed.mandate_until.is_some());

    for dialect in [Dialect::Romanian, Dialect::English] {
        for format in [TableFormat::Csv, TableFormat::Xlsx] {
            seat.open(seat.office.client_table(dialect).context("no table")?.write(format)?).await?;
            assert_eq!(seat.counts().await?, [0, 0, 4, 0], "{dialect:?} {format:?}");
        }
    }
    Ok(())
}

#[tokio::test]
async fn a_person_can_map_a_column_and_settle_the_order_of_dates() -> Result<()> {
    let market = Market::open().await?;
    let seat = Seat::of(&market, "alfa-admin").await?;
    seat.open(format!("Denumire;Identificator;Mandat\nDemo Unu SRL;{};03/04/2028\n", invented_cui(1))).await?;
    assert_eq!(seat.preview(None).await?.summary.missing, [ClientField::TaxId]);

    let columns = vec![ColumnChoice { index: 1, field: Some(ClientField::TaxId) }];
    let choices = ListChoices { columns, ..ListChoices::default() };
    seat.office.reread_list(&choices);
    assert!(seat.preview(None).await?.summary.asks_date_order);
    assert_eq!(seat.counts().await?, [0, 0, 0, 1]);

    let choices = ListChoices { dates: Some(DateOrder::Mdy), ..choices };
    seat.office.reread_list(&choices);
    assert_eq!(shown!(seat, Import { only: None, span: TOP }, |_| true).await?.choices, choices);
    seat.import().await?;
    assert!(stored(&market).await?.iter().any(|client| client.mandate_until == "2028-03-04".parse().ok()));

    seat.open("").await?;
    let view = shown!(seat, Import { only: None, span: TOP }, |_| true).await?;
    assert_eq!((view.unreadable, view.preview), (Some(Unreadable::Empty), None));
    assert_eq!(view.choices, ListChoices::default());
    assert!(seat.office.confirm_import().await.is_err());
    Ok(())
}

#[tokio::test]
async fn a_row_that_has_become_faulty_since_the_preview_stops_the_whole_import() -> Result<()> {
    let market = Market::open().await?;
    let details = ClientDetails::named("Demo Doi SRL", &invented_cui(2));
    let client = market.act("alfa-admin", Action::AddClient { details }).await?.client.context("no code")?;
    let seat = Seat::of(&market, "alfa-admin").await?;
    let (one, two) = (invented_cui(1), invented_cui(2));
    seat.open(format!("Cod client;Denumire;CUI\n;Demo Unu SRL;{one}\n{client};Demo Doi SA;{two}\n")).await?;
    assert_eq!(seat.counts().await?, [1, 1, 0, 0]);

    let details = ClientDetails::named("Demo Trei SRL", &invented_cui(3));
    market.act("alfa-admin", Action::EditClient { client: client.clone(), details }).await?;
    let before = stored(&market).await?;
    let problem = Problem::ImportRow { index: 1, fault: FirmFault::CodeMismatch { client } };
    assert_eq!(seat.confirm().await?, Outcome::Declined { problem });
    assert_eq!(stored(&market).await?, before);
    Ok(())
}

#[tokio::test(flavor = "multi_thread")]
async fn the_longest_list_gets_through_and_reaches_a_colleague() -> Result<()> {
    let market = Market::open().await?;
    let (seat, colleague) = (Seat::of(&market, "alfa-admin").await?, Seat::of(&market, "alfa").await?);
    seat.open(long_list(MAX_IMPORT_ROWS)).await?;
    assert_eq!(seat.import().await?.new, MAX_IMPORT_ROWS);

    let past_the_end = Span { offset: 500_000, count: 2 };
    let end =
        shown!(colleague, Clients { filter: ClientFilter::default(), span: past_the_end }, |all| all.total > 2).await?;
    assert_eq!((end.total, end.offset), (100_002, 100_000));
    assert_eq!(end.rows[1].client.details.name, "Demo Țesătoria Brașov 100000 SRL");
    assert_eq!(colleague.office.suggest_clients("tesatoria 054321 srl").len(), 1);
    Ok(())
}
