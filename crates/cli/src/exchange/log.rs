//! The server's log, on standard error.

use std::io::{self, IsTerminal};

use clap::ValueEnum;
use tracing::Level;
use tracing_subscriber::{EnvFilter, filter::filter_fn, fmt, prelude::*};

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum LogFormat {
    Text,
    /// One object a line
    Json,
}

impl LogFormat {
    pub(super) fn install(self) {
        let wanted = EnvFilter::try_from_env("RINGSIDE_LOG").unwrap_or_else(|_| EnvFilter::new("info"));
        // Below a warning, libraries log whole frames and rows, secrets and all.
        let discreet = filter_fn(|event| event.target().starts_with("ringside") || *event.level() <= Level::WARN);
        let lines = fmt::layer().with_writer(io::stderr);
        let lines = match self {
            Self::Text => lines.with_ansi(io::stderr().is_terminal()).boxed(),
            Self::Json => lines.json().flatten_event(true).boxed(),
        };
        tracing_subscriber::registry().with(lines).with(wanted).with(discreet).init();
    }
}
