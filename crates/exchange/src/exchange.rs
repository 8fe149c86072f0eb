//! Starting, standing by, and stopping.

use std::{io, net::SocketAddr, path::PathBuf, sync::Arc, thread, time::Duration};

use rand::{SeedableRng, rngs::StdRng};
use tokio::{sync::watch, time::timeout};

use crate::{
    Addresses, Config, Mode, Operator,
    floor::Floor,
    listening::Listening,
    metrics::Metrics,
    sequencer::{Ending, Sequencer},
    server::{Monitor, Server},
    store::StoreError,
};

/// How long a stop waits for requests to end and streams to hear their goodbye.
const GRACE: Duration = Duration::from_secs(2);
/// How often a standby catches up with the journal and tries for the lead.
const WATCH_EVERY: Duration = Duration::from_millis(100);

#[derive(Debug, thiserror::Error)]
pub enum StartError {
    #[error(
        "{0} is not a loopback address, and passwords must not travel in plain text; \
         give a certificate, or put a TLS proxy in front"
    )]
    PlainText(SocketAddr),
    #[error("cannot use {file} for TLS: {cause}; give a certificate and its own key, both as PEM")]
    Tls { file: PathBuf, cause: String },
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
    listening: Listening,
    server: Arc<Server>,
    stop: watch::Sender<()>,
    ending: Ending,
}

impl Exchange {
    /// Returns once the journal is replayed, any outage is made up for, and requests are served. While another server
    /// leads on the same database, this one stands by; dropping the future ends that.
    pub async fn start(config: Config) -> Result<Self, StartError> {
        Self::start_or_stand_by(config, |_| {}).await
    }

    /// The same, and calls `standing_by` if it has caught up with the journal and must wait for the lead.
    pub async fn start_or_stand_by(
        config: Config,
        standing_by: impl FnOnce(Addresses) + Send + 'static,
    ) -> Result<Self, StartError> {
        let (stop, monitor) = (watch::Sender::new(()), Monitor::new());
        let mut listening = Listening::open(&config, &monitor, stop.subscribe()).await?;
        let addresses = listening.addresses;
        let opened = open_floor(&config, monitor.metrics.clone(), stop.subscribe(), move || standing_by(addresses));
        let floor = match opened.await {
            Ok(floor) => floor,
            Err(error) => {
                listening.gates.shutdown().await;
                return Err(error);
            }
        };
        let (sequencer, ending) =
            Sequencer::start(floor, config.clock.clone(), stop.subscribe()).map_err(StartError::Sequencer)?;
        let server = Server::new(config, sequencer.clone(), monitor.clone());
        if (Operator { server: server.clone() }).appoint_coordinator().await.is_err() {
            return Err(ended(ending).await.unwrap_or(Stopped::Fault).into());
        }
        listening.routes.send_modify(|routes| *routes = server.clone().routes());
        monitor.sequencer.get_or_init(|| sequencer);
        monitor.metrics.standby.set(0);
        Ok(Self { listening, server, stop, ending })
    }

    pub fn address(&self) -> SocketAddr {
        self.listening.addresses.public
    }

    pub fn addresses(&self) -> Addresses {
        self.listening.addresses
    }

    /// How this machine reaches it, such as `http://127.0.0.1:7410`.
    pub fn url(&self) -> String {
        format!("http://{}", self.listening.addresses.local)
    }

    pub fn operator(&self) -> Operator {
        Operator { server: self.server.clone() }
    }

    /// Resolves only if the exchange stops by itself.
    pub async fn failure(&self) -> Stopped {
        ended(self.ending.clone()).await.unwrap_or(Stopped::Fault)
    }

    /// Commits, says goodbye to every stream, and frees the store and the addresses.
    pub async fn stop(mut self) {
        self.stop.send_replace(());
        ended(self.ending).await;
        let drained = async {
            self.server.streams.closed().await;
            while self.listening.gates.join_next().await.is_some() {}
        };
        if timeout(GRACE, drained).await.is_err() {
            self.listening.gates.shutdown().await;
        }
    }
}

async fn open_floor(
    config: &Config,
    metrics: Metrics,
    stop: watch::Receiver<()>,
    standing_by: impl FnOnce() + Send + 'static,
) -> Result<Floor, StartError> {
    let (place, mode) = (config.place(), config.mode);
    let chance = config.seed.filter(|_| mode == Mode::Practice).map_or_else(StdRng::from_os_rng, StdRng::seed_from_u64);
    let (mut standing_by, standby) = (Some(standing_by), metrics.standby.clone());
    let wait = move || {
        if mode == Mode::Maintenance {
            return false;
        }
        if let Some(announce) = standing_by.take() {
            standby.set(1);
            announce();
        }
        thread::sleep(WATCH_EVERY);
        stop.has_changed().is_ok()
    };
    let opened = tokio::task::spawn_blocking(move || Floor::open(&place, mode, chance, metrics, wait)).await;
    Ok(opened.map_err(|_| Stopped::Fault)??)
}

/// Waits until the sequencer's thread is gone.
async fn ended(mut ending: Ending) -> Option<Stopped> {
    while ending.changed().await.is_ok() {}
    ending.borrow().clone().map(Stopped::Store)
}
