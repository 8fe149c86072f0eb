//! A terminal at a test's own market.

use anyhow::Result;

use super::{Options, Terminal};
use crate::market::{Market, PASSWORD};

impl Market {
    /// A terminal in which `login` has signed in on the sign-in screen, and whose view is live.
    pub async fn terminal(&self, login: &str) -> Result<Terminal> {
        self.terminal_with(login, Options::default()).await
    }

    pub async fn terminal_with(&self, login: &str, options: Options) -> Result<Terminal> {
        self.give_password(login).await?;
        let stays = options.keyring;
        let terminal = self.sign_in_screen(options).await?;
        if !stays {
            terminal.click("stay-signed-in").await?;
        }
        terminal.sign_in(login, PASSWORD).await?;
        terminal.wait_live().await?;
        Ok(terminal)
    }

    /// A terminal with this market's address filled in, where nobody has signed in yet.
    pub async fn sign_in_screen(&self, mut options: Options) -> Result<Terminal> {
        options.arguments.extend(["--connect".into(), self.url()]);
        options.clock = Some(self.clock().clone());
        Terminal::start_with(options).await
    }
}

impl Terminal {
    /// Fills in and sends the sign-in screen, whatever comes of it.
    pub async fn sign_in(&self, login: &str, password: &str) -> Result<()> {
        self.fill("login", login).await?;
        self.fill("password", password).await?;
        self.click("sign-in-submit").await
    }

    /// Signs in for the first time, and chooses [`PASSWORD`].
    pub async fn redeem(&self, login: &str, invitation: &str) -> Result<()> {
        self.click("way-invitation").await?;
        self.fill("invitation", invitation).await?;
        self.fill("repeated", PASSWORD).await?;
        self.sign_in(login, PASSWORD).await?;
        self.wait_live().await
    }

    pub async fn wait_live(&self) -> Result<()> {
        self.wait_gone("connect").await?;
        self.wait_for("link-state[data-live]").await
    }

    /// A terminal learns of a moved clock with its next heartbeat, and what it sent sooner would be `too_late`.
    pub(super) async fn follow_clock(&self) -> Result<()> {
        let Some(now) = self.options.clock.as_ref().map(|clock| clock.now()) else { return Ok(()) };
        if self.followed.replace(Some(now)) == Some(now) {
            return Ok(());
        }
        let clock = "document.querySelector('[data-live] ~ [data-test=exchange-clock]')";
        self.wait_until(&format!("!({clock}?.dataset.at < {} - 1000)", now.millis())).await
    }
}
