//! `exchange serve`. Standard output says how to sign in and then where it listens; the log goes to standard error.

use std::{
    io,
    net::SocketAddr,
    path::{Path, PathBuf},
    pin::pin,
    process::ExitCode,
};

use anyhow::ensure;
use clap::{Args, value_parser};
use ringside_exchange::{Addresses, Config, Exchange, Limits, Place, Tls};
use ringside_practice::{PracticeMarket, holds_practice_market};

use super::{admin::write_invitation, key::Key, location::Location, log::LogFormat};
use crate::output;

#[derive(Args)]
pub(crate) struct Serve {
    #[command(flatten)]
    location: Location,
    /// An IP address and port; port 0 takes a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7410")]
    listen: SocketAddr,
    /// Serve the practice market, with invented firms and robot brokers
    #[arg(long)]
    practice: bool,
    /// The name that terminals show
    #[arg(long, default_value = "Ringside")]
    name: String,
    /// Speak TLS with this PEM certificate chain; allows an address other than loopback
    #[arg(long, value_name = "FILE", requires = "tls_key")]
    tls_certificate: Option<PathBuf>,
    /// The certificate's private key, as PEM
    #[arg(long, value_name = "FILE", requires = "tls_certificate")]
    tls_key: Option<PathBuf>,
    /// A proxy in front ends TLS and sets X-Forwarded-For; allows an address other than loopback
    #[arg(long)]
    behind_tls_proxy: bool,
    /// Serve /metrics and /health on this second address, which brokers should not reach
    #[arg(long, value_name = "ADDR")]
    monitor: Option<SocketAddr>,
    /// HTTP connections that one address may have open, not counting streams
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    #[arg(default_value_t = Limits::default().connections_per_address)]
    connections_per_address: u32,
    /// HTTP requests that one address may make, after a burst of ten seconds' worth
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    #[arg(default_value_t = Limits::default().requests_per_second)]
    requests_per_second: u32,
    /// How the log on standard error is written
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    log_format: LogFormat,
}

impl Serve {
    pub(super) async fn run(self) -> anyhow::Result<ExitCode> {
        self.log_format.install();
        let Self {
            listen,
            practice,
            name,
            behind_tls_proxy,
            monitor,
            connections_per_address,
            requests_per_second,
            ..
        } = self;
        let Place { data, database } = self.location.place()?;
        ensure!(!practice || database.is_none(), "a practice market is kept in its folder; leave out --database");
        let tls = self.tls_certificate.zip(self.tls_key).map(|(certificate, key)| Tls { certificate, key });
        let limits = Limits { connections_per_address, requests_per_second };
        let config = Config { database, listen, monitor, tls, behind_tls_proxy, limits, name, ..Config::new(&data) };
        let stop = stop_signal()?;
        if practice { serve_practice(config, &data, stop).await } else { serve_live(config, &data, stop).await }?;
        tracing::info!("stopped cleanly");
        Ok(ExitCode::SUCCESS)
    }
}

async fn serve_live(config: Config, data: &Path, stop: impl Future) -> anyhow::Result<()> {
    ensure!(
        !holds_practice_market(data),
        "{} holds a practice market; add --practice, or give a live exchange a folder of its own",
        data.display()
    );
    let mut stop = pin!(stop);
    // A standby has nothing to give up over output that nobody reads.
    let standing_by = |addresses| drop(announce("Standing by", addresses));
    let exchange = tokio::select! {
        started = Exchange::start_or_stand_by(config, standing_by) => started?,
        _ = &mut stop => return Ok(()),
    };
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
    announce("Listening", exchange.addresses())?;
    tokio::select! {
        _ = stop => Ok(()),
        failure = exchange.failure() => Err(failure.into()),
    }
}

fn announce(state: &str, Addresses { public, monitor, encrypted, .. }: Addresses) -> anyhow::Result<()> {
    tracing::info!(address = %public, encrypted, version = env!("CARGO_PKG_VERSION"), "{}", state.to_lowercase());
    let scheme = if encrypted { "https" } else { "http" };
    output::print(|out| {
        monitor.iter().try_for_each(|monitor| writeln!(out, "Monitoring on {scheme}://{monitor}"))?;
        writeln!(out, "{state} on {scheme}://{public}")
    })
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
