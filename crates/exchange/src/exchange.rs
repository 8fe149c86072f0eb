//! Starting and stopping an exchange.

use std::{
    io,
    net::{Ipv4Addr, Ipv6Addr, SocketAddr},
    path::PathBuf,
    sync::Arc,
    time::Duration,
};

use axum::serve::ListenerExt;
use rand::{SeedableRng, rngs::StdRng};
use tokio::{net::TcpListener, sync::watch, task::JoinHandle, time::timeout};

use crate::{
    Clock, Mode, Operator,
    floor::Floor,
    sequencer::{Ending, Sequencer},
    server::Server,
    store::StoreError,
};

/// How long a stop waits for requests to end and streams to hear their goodbye.
const GRACE: Duration = Duration::from_secs(2);

#[derive(Debug, Clone)]
pub struct Config {
    /// The folder for the journal and the documents. It is made if it is not there.
    pub data: PathBuf,
    pub listen: SocketAddr,
    /// The name that terminals show.
    pub name: String,
    pub mode: Mode,
    pub clock: Clock,
    /// A proxy in front ends TLS and sets `X-Forwarded-For`. Without it, only loopback is served.
    pub behind_tls_proxy: bool,
    /// Makes a practice market's ring numbers, order ids and client codes repeatable. A live exchange
    /// always draws them from the system's secure source.
    pub seed: Option<u64>,
}

impl Config {
    /// A live exchange on a free loopback port, on the computer's time.
    pub fn new(data: impl Into<PathBuf>) -> Self {
        Self {
            data: data.into(),
            listen: (Ipv4Addr::LOCALHOST, 0).into(),
            name: "Ringside".into(),
            mode: Mode::Live,
            clock: Clock::system(),
            behind_tls_proxy: false,
            seed: None,
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum StartError {
    #[error("{0} is not a loopback address, and passwords must not travel in plain text; put a TLS proxy in front")]
    PlainText(SocketAddr),
    #[error("cannot listen on {address}: {cause}")]
    Listen { address: SocketAddr, cause: io::Error },
    #[error(transparent)]
    Store(#[from] StoreError),
    #[error("cannot start the sequencer: {0}")]
    Sequencer(io::Error),
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

/// The exchange stopped acknowledging by itself. All that it acknowledged before is in its journal.
#[derive(Debug, Clone, thiserror::Error)]
pub enum Stopped {
    #[error("the exchange stopped acknowledging: {0}")]
    Store(Arc<StoreError>),
    #[error("the exchange stopped on an internal fault; start it again, and report its log")]
    Fault,
}

/// A running exchange. Dropping it stops it too, without waiting.
pub struct Exchange {
    address: SocketAddr,
    server: Arc<Server>,
    serving: JoinHandle<io::Result<()>>,
    stop: watch::Sender<()>,
    ending: Ending,
}

impl Exchange {
    /// Returns once the journal is replayed, any outage is made up for, and connections are taken.
    pub async fn start(config: Config) -> Result<Self, StartError> {
        if !config.listen.ip().is_loopback() && !config.behind_tls_proxy {
            return Err(StartError::PlainText(config.listen));
        }
        let floor = open_floor(&config).await?;
        let cannot_listen = |cause| StartError::Listen { address: config.listen, cause };
        let listener = TcpListener::bind(config.listen).await.map_err(cannot_listen)?;
        let address = listener.local_addr().map_err(cannot_listen)?;

        let stop = watch::Sender::new(());
        let (sequencer, ending) =
            Sequencer::start(floor, config.clock.clone(), stop.subscribe()).map_err(StartError::Sequencer)?;
        let server = Server::new(config, sequencer);
        if (Operator { server: server.clone() }).appoint_coordinator().await.is_err() {
            return Err(ended(ending).await.unwrap_or(Stopped::Fault).into());
        }
        let serving = tokio::spawn(serve(listener, server.clone(), stop.subscribe()));
        Ok(Self { address, server, serving, stop, ending })
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// How this machine reaches it, such as `http://127.0.0.1:7410`.
    pub fn url(&self) -> String {
        let address = match self.address {
            SocketAddr::V4(any) if any.ip().is_unspecified() => (Ipv4Addr::LOCALHOST, any.port()).into(),
            SocketAddr::V6(any) if any.ip().is_unspecified() => (Ipv6Addr::LOCALHOST, any.port()).into(),
            one => one,
        };
        format!("http://{address}")
    }

    pub fn operator(&self) -> Operator {
        Operator { server: self.server.clone() }
    }

    /// Resolves only if the exchange stops by itself.
    pub async fn failure(&self) -> Stopped {
        ended(self.ending.clone()).await.unwrap_or(Stopped::Fault)
    }

    /// Commits, says goodbye to every stream, and frees the folder and the address.
    pub async fn stop(mut self) {
        self.stop.send_replace(());
        ended(self.ending).await;
        let drained = async {
            self.server.streams.closed().await;
            (&mut self.serving).await
        };
        if timeout(GRACE, drained).await.is_err() {
            self.serving.abort();
        }
    }
}

async fn open_floor(config: &Config) -> Result<Floor, StartError> {
    let (data, mode) = (config.data.clone(), config.mode);
    let chance = config.seed.filter(|_| mode == Mode::Practice).map_or_else(StdRng::from_os_rng, StdRng::seed_from_u64);
    let opened = tokio::task::spawn_blocking(move || Floor::open(&data, mode, chance)).await;
    Ok(opened.map_err(|_| Stopped::Fault)??)
}

async fn serve(listener: TcpListener, server: Arc<Server>, mut stop: watch::Receiver<()>) -> io::Result<()> {
    let listener = listener.tap_io(|socket| {
        if let Err(error) = socket.set_nodelay(true) {
            tracing::debug!("a connection keeps Nagle's delay: {error}");
        }
    });
    let routes = server.routes().into_make_service_with_connect_info::<SocketAddr>();
    axum::serve(listener, routes).with_graceful_shutdown(async move { drop(stop.changed().await) }).await
}

/// Waits until the sequencer's thread is gone.
async fn ended(mut ending: Ending) -> Option<Stopped> {
    while ending.changed().await.is_ok() {}
    ending.borrow().clone().map(Stopped::Store)
}
