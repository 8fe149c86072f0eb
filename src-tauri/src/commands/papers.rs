//! Contracts, reports and statements. Each is made from what this person's own link can fetch, and nothing else.

use ringside_client::typed::Language;
use ringside_papers::{Issue, Paper, TradingReport};
use ringside_protocol::{Picture, Query, Reply};
use ringside_rules::{
    AssetId, ClientCode, FirmId, Quantity, Side,
    deal::{DealRow, ExchangeContract},
};
use serde::Deserialize;
use tauri::Window;
use tokio::task::spawn_blocking;
use ts_rs::TS;

use super::Host;
use crate::{
    failure::{Failure, Result},
    files,
    host::Connection,
};

#[derive(Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum PaperRequest {
    Contract {
        asset: AssetId,
        trade: u32,
    },
    /// For the client on `side`.
    Confirmation {
        asset: AssetId,
        trade: u32,
        side: Side,
    },
    Report {
        asset: AssetId,
    },
    Commitment {
        asset: AssetId,
        client: ClientCode,
        quantity: Option<Quantity>,
    },
    /// `query` asks for the statement.
    Statement {
        query: Query,
    },
}

/// Shows a PDF if `show`, and else saves it. Answers with the path, where it was saved.
#[tauri::command]
pub(crate) async fn make_paper(
    host: Host<'_>,
    window: Window,
    request: PaperRequest,
    language: Language,
    show: bool,
) -> Result<Option<String>> {
    let paper = draw_up(&*host.connection()?, request, language).await?;
    let name = format!("{}.pdf", paper.name());
    // It is typeset while the user chooses a folder.
    let typesetting = spawn_blocking(move || paper.pdf());
    let pdf = async { Ok(typesetting.await.map_err(Failure::other)??) };
    if show {
        files::show_or_save(&window, &host.profile, &name, pdf.await?).await
    } else {
        files::save(&window, &name, pdf).await
    }
}

#[tauri::command]
pub(crate) async fn save_report_workbook(
    host: Host<'_>,
    window: Window,
    asset: AssetId,
    language: Language,
) -> Result<Option<String>> {
    let report = report(&*host.connection()?, asset, language).await?;
    let name = format!("{}.xlsx", report.name());
    let workbook =
        async { spawn_blocking(move || report.workbook()).await.map_err(Failure::other)?.map_err(Failure::other) };
    files::save(&window, &name, workbook).await
}

async fn draw_up(connection: &Connection, request: PaperRequest, language: Language) -> Result<Paper> {
    let issue = issue(connection, language);
    match request {
        PaperRequest::Contract { asset, trade } => {
            Ok(ringside_papers::exchange_contract(&issue, contract(&deal(connection, asset).await?, trade)?))
        }
        PaperRequest::Confirmation { asset, trade, side } => {
            let rows = deal(connection, asset).await?;
            let contract = contract(&rows, trade)?;
            pictured(connection, |picture| (*picture.firm()?.id() == contract.terms.party(side).firm).then_some(()))?;
            let charge = rows.iter().find_map(|row| match row {
                DealRow::Charge(charge) if charge.order == *contract.terms.order(side) => Some(charge),
                _ => None,
            });
            Ok(ringside_papers::client_confirmation(&issue, contract, side, charge))
        }
        PaperRequest::Report { asset } => {
            let report = report(connection, asset, language).await?;
            spawn_blocking(move || report.paper()).await.map_err(Failure::other)
        }
        PaperRequest::Commitment { asset, client, quantity } => pictured(connection, |picture| {
            let (session, firm) = (picture.session(&asset)?, picture.firm()?);
            let client = firm.clients.get(&client)?;
            Some(ringside_papers::supply_commitment(&issue, session, &firm.profile.name, client, quantity))
        })?
        .map_err(Failure::from),
        PaperRequest::Statement { query } => {
            let Query::Statement { firm, .. } = &query else { return Err(Failure::NoSuchPaper) };
            let firm = pictured(connection, |picture| firm_name(picture, firm.as_ref()))?;
            let Reply::Statement { statement } = connection.link.query(query).await? else {
                return Err(Failure::NoSuchPaper);
            };
            Ok(ringside_papers::guarantee_statement(&issue, &firm, &statement))
        }
    }
}

async fn report(connection: &Connection, asset: AssetId, language: Language) -> Result<TradingReport> {
    let Reply::Report { record } = connection.link.query(Query::Report { asset }).await? else {
        return Err(Failure::NoSuchPaper);
    };
    let (issue, reader) =
        (issue(connection, language), pictured(connection, |picture| Some(firm_name(picture, None)))?);
    Ok(spawn_blocking(move || TradingReport::new(&issue, reader.as_deref(), &record))
        .await
        .map_err(Failure::other)??)
}

async fn deal(connection: &Connection, asset: AssetId) -> Result<Vec<DealRow>> {
    match connection.link.query(Query::Deal { asset }).await? {
        Reply::Deal { rows } => Ok(rows),
        _ => Err(Failure::NoSuchPaper),
    }
}

fn contract(rows: &[DealRow], trade: u32) -> Result<&ExchangeContract> {
    let found = rows.iter().find_map(|row| match row {
        DealRow::Contract(contract) if contract.number() == trade => Some(&**contract),
        _ => None,
    });
    found.ok_or(Failure::NoSuchPaper)
}

fn issue(connection: &Connection, language: Language) -> Issue {
    let venue = &connection.venue;
    Issue {
        dialect: files::dialect(language),
        exchange: venue.exchange.as_ref().map(|exchange| exchange.name.clone()),
        practice: venue.practice,
        at: connection.link.now(),
    }
}

fn pictured<T>(connection: &Connection, find: impl FnOnce(&Picture) -> Option<T>) -> Result<T> {
    connection.link.read(|state| find(state.picture.as_ref().ok_or(Failure::NotConnected)?).ok_or(Failure::NoSuchPaper))
}

/// With no firm `named`, my own.
fn firm_name(picture: &Picture, named: Option<&FirmId>) -> Option<String> {
    picture.firm_name(named.or(picture.firm().map(|firm| firm.id()))?).map(str::to_owned)
}
