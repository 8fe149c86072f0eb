//! What more than one story does on the deals' screens.

use std::{fs, path::PathBuf};

use anyhow::{Context, Result};
use ringside_protocol::Action;
use ringside_rules::{AssetId, Money, deal::DealCommand};
use ringside_tests::{
    market::{Market, PASSWORD},
    window::Terminal,
};

/// Another person sits down at the same window.
pub(super) async fn sit_down(market: &Market, terminal: &Terminal, login: &str) -> Result<()> {
    market.give_password(login).await?;
    terminal.click("who").await?;
    terminal.click("sign-out").await?;
    terminal.sign_in(login, PASSWORD).await?;
    terminal.wait_live().await
}

/// Goes to what the to-do list calls `errand`.
pub(super) async fn follow(terminal: &Terminal, errand: &str) -> Result<()> {
    terminal.click("nav-contracts").await?;
    terminal.click_containing("to-do-row", errand).await
}

/// Opens a step's form from its button, fills it in and sends it.
pub(super) async fn take(terminal: &Terminal, button: &str, fields: &[(&str, &str)]) -> Result<()> {
    terminal.click(button).await?;
    fill(terminal, fields).await?;
    submit(terminal).await
}

pub(super) async fn fill(terminal: &Terminal, fields: &[(&str, &str)]) -> Result<()> {
    for (field, text) in fields {
        terminal.fill(field, text).await?;
    }
    Ok(())
}

pub(super) async fn submit(terminal: &Terminal) -> Result<()> {
    terminal.click("step submit").await?;
    terminal.wait_gone("step").await
}

/// Without a window, `login` takes the first of its choices that is `wanted`, as it is offered.
pub(super) async fn choose(
    market: &Market,
    login: &str,
    asset: &AssetId,
    wanted: fn(&DealCommand) -> bool,
) -> Result<()> {
    let choices = market.picture(login).await?.actor(market.now()).choices(asset);
    let command = choices.into_iter().map(|choice| choice.command).find(wanted);
    let command = command.with_context(|| format!("{login} has no such choice"))?;
    market.act(login, Action::Deal { command }).await.map(drop)
}

pub(super) fn signs(command: &DealCommand) -> bool {
    matches!(command, DealCommand::Sign { .. })
}

/// What `login`'s firm has blocked for an asset, as the exchange has it.
pub(super) async fn blocked(market: &Market, login: &str, asset: &AssetId) -> Result<Money> {
    let (firm, session) = (market.firm_of(login).await?, market.session(asset).await?);
    Ok(session.orders().iter().filter(|order| order.is_of(&firm)).map(|order| order.guarantee()).sum())
}

pub(super) fn document(terminal: &Terminal, name: &str) -> Result<PathBuf> {
    let path = terminal.home().join(name);
    fs::write(&path, format!("%PDF-1.4 {name}"))?;
    Ok(path)
}
