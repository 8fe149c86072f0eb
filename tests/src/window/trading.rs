//! What a broker does on the market screen, again and again.

use anyhow::Result;
use ringside_rules::AssetId;

use super::Terminal;

impl Terminal {
    /// From the list of sessions.
    pub async fn open_asset(&self, asset: &AssetId) -> Result<()> {
        self.click(&format!("session-row[title*='{asset}']")).await?;
        self.wait_text("asset-summary", asset.as_str()).await
    }

    pub async fn choose_client(&self, name: &str) -> Result<()> {
        self.fill("ticket-client", name).await?;
        self.wait_count("ticket-client-option", 1).await?;
        self.click_containing("ticket-client-option", name).await?;
        self.wait_text("ticket-client", name).await
    }

    /// Fills in a new order. An empty price is left as the ticket has it.
    pub async fn draft_order(&self, client: &str, quantity: &str, price: &str) -> Result<()> {
        self.choose_client(client).await?;
        self.fill("ticket-quantity", quantity).await?;
        if price.is_empty() { Ok(()) } else { self.fill("ticket-price", price).await }
    }

    /// Presses Enter once the button says `words`, and waits until the exchange has accepted.
    pub async fn send(&self, words: &str) -> Result<()> {
        self.wait_text("ticket-send", words).await?;
        self.press("F4 Enter").await?;
        self.wait_for("ticket-outcome[class~=good]").await
    }

    /// Clicks a button that asks again, and confirms.
    pub async fn click_and_confirm(&self, target: &str) -> Result<()> {
        self.click(target).await?;
        self.click("confirm-accept").await?;
        self.wait_gone("confirm").await
    }
}
