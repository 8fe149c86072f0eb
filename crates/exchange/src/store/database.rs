//! Where a PostgreSQL database is. One on another machine is reached only over verified TLS.

use std::{fmt, net::IpAddr, str::FromStr, sync::Arc, time::Duration};

use postgres::{
    Client, Config, NoTls,
    config::{Host, SslMode},
};
use rustls_platform_verifier::BuilderVerifierExt;
use tokio_postgres_rustls::MakeRustlsConnect;

use super::{StoreError, error::with_cause};
use crate::tls;

/// After this long without an acknowledgement from the database's machine, a connection counts as broken.
const NETWORK_PATIENCE: Duration = Duration::from_secs(10);

/// Read from a `postgres://` address. It is never printed, since it may hold a password.
#[derive(Clone)]
pub struct Database(Arc<Config>);

#[derive(Debug, thiserror::Error)]
pub enum BadDatabase {
    #[error("{0}; write it as postgres://USER:PASSWORD@HOST/NAME")]
    Unreadable(String),
    #[error("a database on another machine is never reached in plain text; remove sslmode=disable")]
    PlainText,
}

impl FromStr for Database {
    type Err = BadDatabase;

    fn from_str(text: &str) -> Result<Self, BadDatabase> {
        let mut config = Config::from_str(text).map_err(|error| BadDatabase::Unreadable(with_cause(&error)))?;
        let is_local =
            config.get_hosts().iter().all(is_local) && config.get_hostaddrs().iter().all(IpAddr::is_loopback);
        let mode = match config.get_ssl_mode() {
            SslMode::Disable if !is_local => return Err(BadDatabase::PlainText),
            SslMode::Disable | SslMode::Prefer if is_local => SslMode::Disable,
            _ => SslMode::Require,
        };
        config.ssl_mode(mode).application_name("ringside");
        config.connect_timeout(NETWORK_PATIENCE).tcp_user_timeout(NETWORK_PATIENCE);
        config.keepalives_idle(NETWORK_PATIENCE / 2).keepalives_interval(Duration::from_secs(1));
        Ok(Self(Arc::new(config)))
    }
}

fn is_local(host: &Host) -> bool {
    match host {
        Host::Tcp(name) => name == "localhost" || name.parse::<IpAddr>().is_ok_and(|ip| ip.is_loopback()),
        #[cfg(unix)]
        Host::Unix(_) => true,
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Database")
    }
}

impl Database {
    pub(super) fn connect(&self) -> Result<Client, StoreError> {
        if self.0.get_ssl_mode() == SslMode::Disable {
            return Ok(self.0.connect(NoTls)?);
        }
        let trusting = rustls::ClientConfig::builder_with_provider(tls::provider())
            .with_safe_default_protocol_versions()
            .and_then(BuilderVerifierExt::with_platform_verifier)
            .map_err(|error| StoreError::Postgres(error.to_string()))?;
        Ok(self.0.connect(MakeRustlsConnect::new(trusting.with_no_client_auth()))?)
    }
}

#[cfg(test)]
mod faults {
    use super::*;

    #[test]
    fn only_a_database_on_this_machine_is_reached_in_plain_text() {
        let mode = |text: &str| text.parse::<Database>().map(|database| database.0.get_ssl_mode()).ok();
        assert_eq!(mode("postgres://ana@127.0.0.1/bursa"), Some(SslMode::Disable));
        assert_eq!(mode("postgres://ana@localhost/bursa?sslmode=require"), Some(SslMode::Require));
        assert_eq!(mode("postgres://ana@db.example/bursa"), Some(SslMode::Require));
        assert_eq!(mode("postgres://ana@localhost,db.example/bursa?sslmode=prefer"), Some(SslMode::Require));
        assert_eq!(mode("postgres://ana@db.example/bursa?sslmode=disable"), None);
    }
}
