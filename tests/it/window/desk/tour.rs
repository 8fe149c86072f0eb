//! The guided first trade.

use anyhow::{Result, bail};
use ringside_tests::window::{Options, Terminal};

const MOST_STEPS: usize = 200;

/// Does what the guide says, for as long as the robots keep answering.
async fn follow_to_the_trade(terminal: &Terminal) -> Result<()> {
    for _ in 0..MOST_STEPS {
        let step = terminal.text("tour-step").await?;
        let key = match step.get(..3) {
            Some("2/5") => "F2",
            Some("3/5") => "Enter",
            Some("4/5") => "F8",
            Some("5/5") => return Ok(()),
            _ => bail!("the guide says {step:?}"),
        };
        terminal.press(key).await?;
        let moved_on = async || {
            let is_past = terminal.text("tour-step").await? != step;
            // The guide may be a moment behind the ticket. A second skip, though, would give the trade away.
            if !is_past && key != "F8" {
                terminal.press(key).await?;
            }
            Ok(is_past)
        };
        terminal.wait_that(&format!("{key} to lead past {step:?}"), moved_on).await?;
    }
    bail!("the robots never gave up")
}

#[tokio::test]
async fn the_guide_leads_to_a_first_trade_and_can_be_taken_again() -> Result<()> {
    let mut terminal = Terminal::start_with(Options { screen: (1366, 768), ..Options::default() }).await?;
    terminal.wait_for("tour-offer").await?;
    terminal.wait_text("standing", "▼").await?;
    terminal.assert_accessible().await?;

    terminal.click("tour-start").await?;
    terminal.wait_for("status[data-pointed]").await?;
    terminal.assert_accessible().await?;
    terminal.click("tour cite").await?;
    terminal.wait_text("rule-source", "BRM Est").await?;
    terminal.wait_text("rule-ruling", "Regula Ringside").await?;
    terminal.assert_accessible().await?;
    terminal.press("Escape").await?;
    terminal.click("nav-orders").await?;
    terminal.click("tour-back").await?;
    terminal.click("tour-next").await?;
    terminal.wait_for("ticket-suggest[data-pointed]").await?;
    terminal.press("F2").await?;
    terminal.wait_for("ticket-send[data-pointed]").await?;
    follow_to_the_trade(&terminal).await?;
    terminal.click("dock-tab-trades[data-pointed]").await?;
    terminal.wait_text("dock-trades-row", "Motorină").await?;
    terminal.click("tour-close").await?;

    terminal.restart().await?;
    terminal.wait_text("dock-trades-row", "Motorină").await?;
    assert_eq!(terminal.count("tour-offer").await?, 0);
    terminal.press("Ctrl+k").await?;
    terminal.fill("palette-search", "pas cu pas").await?;
    terminal.press("Enter").await?;
    terminal.click("tour-next").await?;
    terminal.wait_for("ticket-client[data-pointed]").await?;
    terminal.click("tour-close").await?;
    terminal.wait_until("!document.querySelector('[data-pointed], [data-test=tour]')").await
}
