//! What more than one story does on the office's screens.

use std::{fs, path::Path};

use anyhow::{Result, ensure};
use ringside_tests::window::Terminal;

pub(super) async fn sign_out(terminal: &Terminal) -> Result<()> {
    terminal.click("who").await?;
    terminal.click("sign-out").await
}

/// Gives the invitation's code.
pub(super) async fn invite(terminal: &Terminal, name: &str, login: &str) -> Result<String> {
    terminal.click("invite").await?;
    terminal.fill("name", name).await?;
    terminal.fill("new-login", login).await?;
    terminal.click("submit").await?;
    take_secret(terminal).await
}

pub(super) async fn take_secret(terminal: &Terminal) -> Result<String> {
    let secret = terminal.text("secret").await?;
    terminal.assert_accessible().await?;
    terminal.click("secret-copy").await?;
    terminal.wait_text("secret-copy", "Copiat").await?;
    terminal.click("secret-noted").await?;
    Ok(secret)
}

/// By payment order. `amount` has two readings, as 250.000 has, of which the larger is meant.
pub(super) async fn declare_deposit(terminal: &Terminal, amount: &str) -> Result<()> {
    terminal.click("declare-deposit").await?;
    terminal.fill("reference", "OP 17").await?;
    terminal.fill("amount", amount).await?;
    terminal.wait_count("amount-reading", 2).await?;
    terminal.click("submit").await?;
    terminal.assert_accessible().await?;
    terminal.click_containing("amount-reading", &format!("{amount},00")).await?;
    terminal.click_containing("submit", &format!("{amount},00 RON")).await
}

/// The content of a file that the terminal is saving.
pub(super) async fn saved(terminal: &Terminal, path: &Path) -> Result<Vec<u8>> {
    let read = async || {
        let page = terminal.execute("return document.body.textContent", &[]).await?;
        ensure!(page.as_str().is_some_and(|text| text.contains(&*path.to_string_lossy())), "it is not announced");
        Ok(fs::read(path)?)
    };
    terminal.eventually(&format!("{} to be saved", path.display()), read).await
}
