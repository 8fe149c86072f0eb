//! Where every world begins: a double-competitive session in its last seconds before the free stage. It is made
//! once, and its files are copied.

use std::{ffi::OsString, fs, io, path::Path, sync::LazyLock};

use anyhow::Result;
use chrono::TimeDelta;
use ringside_protocol::http::Tokens;
use ringside_rules::{AssetId, ClientCode, Instant, Kind, Session, Side};
use ringside_tests::market::Market;

pub(crate) const BROKERS: [&str; 3] = ["alfa", "beta", "gama"];
pub(crate) const OPENING_LEFT: TimeDelta = TimeDelta::seconds(5);
const ACCESS_LEFT: TimeDelta = TimeDelta::seconds(4);
/// From listing a session to its free stage.
const LEAD: TimeDelta = TimeDelta::minutes(6);

pub(crate) static START: LazyLock<Start> = LazyLock::new(|| {
    let make = || tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(Start::make());
    std::thread::spawn(make).join().expect("the start is made").expect("the start is made")
});

pub(crate) struct Start {
    pub(super) files: Image,
    pub(crate) at: Instant,
    /// Each firm has a buy order at 4,900 and a sell order at 5,100.
    pub(crate) session: Session,
    /// In the order of [`BROKERS`]. The access tokens have seconds to live.
    pub(crate) tokens: Vec<Tokens>,
    pub(crate) clients: Vec<ClientCode>,
}

impl Start {
    async fn make() -> Result<Self> {
        let mut market = Market::open().await?;
        let (mut tokens, mut clients) = (Vec::new(), Vec::new());
        for broker in BROKERS {
            tokens.push(market.operator()?.sign_in(&broker.into(), "simulated").await?);
            clients.push(market.client_of(broker).await?);
        }
        let at = market.now() + TimeDelta::seconds(tokens[0].access_expires_in_seconds.into()) - ACCESS_LEFT;
        market.clock().advance_to(at + OPENING_LEFT - LEAD);
        let asset = market.list("ro-petroleum", Kind::Double).await?;
        for (broker, quantity) in BROKERS.into_iter().zip(["70", "40", "25"]) {
            market.enter(broker, &asset, Side::Buy, quantity, "4900").await?;
            market.enter(broker, &asset, Side::Sell, quantity, "5100").await?;
        }
        market.clock().advance_to(at);
        let session = market.session(&asset).await?;
        assert_eq!(session.progress().schedule.free, at + OPENING_LEFT);
        market.stop().await?;
        Ok(Self { files: Image::of(market.folder())?, at, session, tokens, clients })
    }

    pub(crate) fn asset(&self) -> &AssetId {
        self.session.id()
    }
}

/// A folder's files as a process killed at that moment would leave them.
#[derive(Default)]
pub(super) struct Image(Vec<(OsString, Vec<u8>)>);

impl Image {
    pub(super) fn of(folder: &Path) -> io::Result<Self> {
        let mut files = Vec::new();
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            // The next process rebuilds SQLite's shared memory, and makes its own lock.
            let is_transient = ["-shm", "lock"].iter().any(|end| entry.file_name().to_string_lossy().ends_with(end));
            if entry.file_type()?.is_file() && !is_transient {
                files.push((entry.file_name(), fs::read(entry.path())?));
            }
        }
        Ok(Self(files))
    }

    pub(super) fn restore(&self) -> io::Result<tempfile::TempDir> {
        // In memory where the system offers it, since a commit to a disk takes longer than all the rest.
        let folder = tempfile::tempdir_in("/dev/shm").or_else(|_| tempfile::tempdir())?;
        self.0.iter().try_for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes))?;
        Ok(folder)
    }
}
