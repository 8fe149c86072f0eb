//! What an exchange is started with.

use std::{
    net::{Ipv4Addr, SocketAddr},
    path::PathBuf,
};

use crate::{Clock, Database, Limits, Mode, Place, Tls};

#[derive(Debug, Clone)]
pub struct Config {
    /// This server's own folder. It is made if it is not there.
    pub data: PathBuf,
    /// Keeps the journal and the documents, in place of `data`. Of the servers that share it, one leads.
    pub database: Option<Database>,
    /// Only loopback is served unless there is `tls` or a proxy for it.
    pub listen: SocketAddr,
    /// Where `/metrics` is served, under the same condition.
    pub monitor: Option<SocketAddr>,
    pub tls: Option<Tls>,
    /// A proxy in front ends TLS and sets `X-Forwarded-For`.
    pub behind_tls_proxy: bool,
    pub limits: Limits,
    /// The name that terminals show.
    pub name: String,
    pub mode: Mode,
    pub clock: Clock,
    /// Makes a practice market's ring numbers, order ids and client codes repeatable. A live exchange
    /// always draws them from the system's secure source.
    pub seed: Option<u64>,
}

impl Config {
    /// A live exchange in a folder, on a free loopback port, on the computer's time.
    pub fn new(data: impl Into<PathBuf>) -> Self {
        Self {
            data: data.into(),
            database: None,
            listen: (Ipv4Addr::LOCALHOST, 0).into(),
            monitor: None,
            tls: None,
            behind_tls_proxy: false,
            limits: Limits::default(),
            name: "Ringside".into(),
            mode: Mode::Live,
            clock: Clock::system(),
            seed: None,
        }
    }

    pub(crate) fn place(&self) -> Place {
        Place { data: self.data.clone(), database: self.database.clone() }
    }
}
