//! The addresses that a server holds from its start, whether it leads or stands by.

use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr};

use axum::Router;
use tokio::{net::TcpListener, sync::watch, task::JoinSet};

use crate::{
    Config, StartError, Tls,
    server::{Gate, Monitor},
};

/// With the ports that were chosen.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Addresses {
    pub public: SocketAddr,
    pub monitor: Option<SocketAddr>,
    /// Whether those two speak TLS.
    pub encrypted: bool,
    /// In plain text, for this machine: a certificate does not name its loopback address.
    pub(crate) local: SocketAddr,
}

pub(crate) struct Listening {
    pub(crate) addresses: Addresses,
    pub(crate) routes: watch::Sender<Router>,
    /// Dropping them closes the addresses.
    pub(crate) gates: JoinSet<()>,
}

impl Listening {
    pub(crate) async fn open(
        config: &Config,
        monitor: &Monitor,
        stop: watch::Receiver<()>,
    ) -> Result<Self, StartError> {
        let tls = config.tls.as_ref().map(Tls::acceptor).transpose()?;
        let encrypted = tls.is_some();
        let routes = watch::Sender::new(monitor.waiting_routes());
        let gate = Gate {
            tls,
            connections_per_address: (!config.behind_tls_proxy).then_some(config.limits.connections_per_address),
            routes: routes.subscribe(),
            metrics: monitor.metrics.clone(),
            stop,
        };
        let mut gates = JoinSet::new();
        let is_protected = encrypted || config.behind_tls_proxy;

        let public = listen(config.listen, is_protected, gate.clone(), &mut gates).await?;
        let local = match public {
            _ if encrypted => {
                let plain = Gate { tls: None, ..gate.clone() };
                listen((Ipv4Addr::LOCALHOST, 0).into(), false, plain, &mut gates).await?
            }
            SocketAddr::V4(any) if any.ip().is_unspecified() => (Ipv4Addr::LOCALHOST, any.port()).into(),
            SocketAddr::V6(any) if any.ip().is_unspecified() => (Ipv6Addr::LOCALHOST, any.port()).into(),
            one => one,
        };
        let mut addresses = Addresses { public, monitor: None, encrypted, local };
        if let Some(address) = config.monitor {
            let gate = Gate { routes: watch::channel(monitor.routes()).1, ..gate };
            addresses.monitor = Some(listen(address, is_protected, gate, &mut gates).await?);
        }
        Ok(Self { addresses, routes, gates })
    }
}

async fn listen(
    address: SocketAddr,
    is_protected: bool,
    gate: Gate,
    gates: &mut JoinSet<()>,
) -> Result<SocketAddr, StartError> {
    if !address.ip().is_loopback() && !is_protected {
        return Err(StartError::PlainText(address));
    }
    let cannot_listen = |cause| StartError::Listen { address, cause };
    let listener = TcpListener::bind(address).await.map_err(cannot_listen)?;
    let chosen = listener.local_addr().map_err(cannot_listen)?;
    gates.spawn(gate.serve(listener));
    Ok(chosen)
}
