//! `exchange serve`. Standard output says how to sign in and then where it listens; the log goes to standard error.

use std::{
    io::{self, IsTerminal},
    net::SocketAddr,
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::ensure;
use clap::Args;
use ringside_exchange::{Config, Exchange};
use ringside_practice::{PracticeMarket, holds_practice_market};
use tracing_subscriber::EnvFilter;

use super::{admin::write_invitation, key::Key};
use crate::output;

#[derive(Args)]
pub(crate) struct Serve {
    /// The folder for the journal and the documents; it is made at the first start
    #[arg(long, value_name = "DIR", env = "RINGSIDE_EXCHANGE_DATA")]
    data: PathBuf,
    /// An IP address and port; port 0 takes a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7410")]
    listen: SocketAddr,
    /// Serve the practice market, with invented firms and robot brokers
    #[arg(long)]
    practice: bool,
    /// The name that terminals show
    #[arg(long, default_value = "Ringside")]
    name: String,
    /// A proxy in front ends TLS and sets X-Forwarded-For; allows an address other than loopback
    #[arg(long)]
    behind_tls_proxy: bool,
}

impl Serve {
    pub(super) async fn run(self) -> anyhow::Result<ExitCode> {
        let filter = EnvFilter::try_from_env("RINGSIDE_LOG").unwrap_or_else(|_| EnvFilter::new("info"));
        let log = tracing_subscriber::fmt().with_env_filter(filter).with_ansi(io::stderr().is_terminal());
        log.with_writer(io::stderr).init();

        let Self { data, listen, practice, name, behind_tls_proxy } = self;
        let config = Config { listen, name, behind_tls_proxy, ..Config::new(&data) };
        let stop = stop_signal()?;
        if practice { serve_practice(config, &data, stop).await } else { serve_live(config, &data, stop).await }?;
        Ok(ExitCode::SUCCESS)
    }
}

async fn serve_live(config: Config, data: &Path, stop: impl Future) -> anyhow::Result<()> {
    ensure!(
        !holds_practice_market(data),
        "{} holds a practice market; add --practice, or give a live exchange a folder of its own",
        data.display()
    );
    let exchange = Exchange::start(config).await?;
    if let Some(invitation) = exchange.operator().first_invitation().await? {
        output::print(|out| {
            writeln!(out, "No coordinator has a password yet. Until one has, each start makes a new code.")?;
            write_invitation(out, &invitation)
        })?;
    }
    let served = attend(&exchange, data, stop).await;
    exchange.stop().await;
    served
}

async fn serve_practice(config: Config, data: &Path, stop: impl Future) -> anyhow::Result<()> {
    let market = PracticeMarket::open_with(config).await?;
    let trainees = market.issue_passwords().await?;
    if !trainees.is_empty() {
        let rows: Vec<_> = trainees.iter().map(|it| [it.login.to_string(), it.password.expose().to_owned()]).collect();
        output::print(|out| {
            writeln!(out, "Sign in from Ringside as one of these. The passwords are shown only this once.")?;
            output::columns(out, ["login", "password"], &rows)
        })?;
    }
    let served = attend(market.exchange(), data, stop).await;
    market.stop().await;
    served
}

/// Says that the exchange is ready, and waits until it is told to stop or fails.
async fn attend(exchange: &Exchange, data: &Path, stop: impl Future) -> anyhow::Result<()> {
    let _key = Key::to(exchange).await?.publish(data)?;
    output::print(|out| writeln!(out, "Listening on http://{}", exchange.address()))?;
    tokio::select! {
        _ = stop => Ok(()),
        failure = exchange.failure() => Err(failure.into()),
    }
}

/// Listens from the moment it is called, so that a signal during the start is not lost.
#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(windows)]
fn stop_signal() -> io::Result<impl Future> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move { interrupt.recv().await })
}
