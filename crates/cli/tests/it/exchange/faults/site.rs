//! Where a test's exchange is kept: a folder, and perhaps a PostgreSQL database.

use std::{path::Path, process::Command, sync::Arc};

use ringside_exchange::{Config, Place};
use ringside_protocol::Receipt;
use tempfile::{TempDir, tempdir};

use super::cluster::{self, Cluster};
use crate::{
    exchange::server::{Server, exchange, serve},
    program::Ran,
};

pub(super) struct Site {
    folder: TempDir,
    pub(super) database: Option<(String, Arc<Cluster>)>,
}

impl Site {
    pub(super) fn sqlite() -> Self {
        Self { folder: tempdir().unwrap(), database: None }
    }

    pub(super) fn postgres() -> Self {
        let cluster = Cluster::shared();
        Self { folder: tempdir().unwrap(), database: Some((cluster.database(), cluster)) }
    }

    /// An empty one of the same kind.
    pub(super) fn another(&self) -> Self {
        if self.database.is_some() { Self::postgres() } else { Self::sqlite() }
    }

    /// A second machine on the same database.
    pub(super) fn beside(&self) -> Self {
        Self { folder: tempdir().unwrap(), database: self.database.clone() }
    }

    pub(super) fn data(&self) -> &Path {
        self.folder.path()
    }

    pub(super) fn place(&self) -> Place {
        Place { data: self.data().into(), database: self.database.as_ref().map(|(url, _)| url.parse().unwrap()) }
    }

    pub(super) fn config(&self) -> Config {
        Config { database: self.place().database, ..Config::new(self.data()) }
    }

    fn with_database<'a>(&'a self, words: &[&'a str]) -> Vec<&'a str> {
        words.iter().copied().chain(self.database.iter().flat_map(|(url, _)| ["--database", url])).collect()
    }

    pub(super) fn command(&self, options: &[&str]) -> Command {
        serve(self.data(), &self.with_database(options))
    }

    pub(super) fn serve(&self) -> Server {
        Server::spawn(&mut self.command(&[]), "Listening")
    }

    pub(super) fn run(&self, words: &[&str]) -> Ran {
        exchange(self.data(), &self.with_database(words))
    }

    #[track_caller]
    pub(super) fn done(&self, words: &[&str]) -> String {
        let ran = self.run(words);
        assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
        ran.out
    }

    pub(super) fn verify(&self, receipts: &[Receipt]) -> Ran {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, receipts.iter().map(|receipt| format!("{}\n", receipt.0)).collect::<String>()).unwrap();
        self.run(&["verify", "--receipts", file.path().to_str().unwrap()])
    }

    /// Goes behind the exchange's back.
    pub(super) fn tamper(&self, sql: &str) {
        match &self.database {
            Some((url, _)) => cluster::execute(url, sql).unwrap(),
            None => {
                rusqlite::Connection::open(self.data().join("exchange.sqlite")).unwrap().execute_batch(sql).unwrap()
            }
        }
    }
}
