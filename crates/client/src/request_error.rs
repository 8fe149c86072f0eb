//! Why a request failed, by the step at which it did.

use std::error::Error;

use ringside_protocol::Problem;
use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum RequestError {
    #[error("this is not an exchange's address; write it like https://exchange.example")]
    BadAddress,
    #[error("plain http is only for this machine; use the exchange's https address")]
    PlainText,
    #[error("the exchange's name was not found ({detail}); check the address and the network")]
    UnknownName { detail: String },
    #[error("the proxy cannot be reached, or lets nothing through to the exchange ({detail}); check its settings")]
    Proxy { detail: String },
    #[error("the exchange cannot be reached ({detail}); check the address, the network and the proxy")]
    Unreachable { detail: String },
    #[error("no secure connection could be made ({detail}); check the system's trusted certificates")]
    Certificate { detail: String },
    #[error("the exchange did not answer in time; check the network")]
    TimedOut,
    #[error("what answered (HTTP {status}) is not an exchange; check the address and the proxy")]
    NotAnExchange { status: u16 },
    #[error("the exchange speaks protocol versions {versions:?} only; update the terminal")]
    OtherVersion { versions: Vec<u32> },
    #[error("the WebSocket was blocked (HTTP {status}); ask for the proxy to let it through")]
    StreamBlocked { status: u16 },
    #[error("the link is not live; try again once it is")]
    Offline,
    #[error("{problem}")]
    Declined { problem: Problem },
}

impl RequestError {
    /// What the exchange itself said, if it was reached.
    pub fn problem(&self) -> Option<&Problem> {
        match self {
            Self::Declined { problem } => Some(problem),
            _ => None,
        }
    }

    pub(crate) fn of_transport(error: reqwest::Error) -> Self {
        if error.is_timeout() {
            return Self::TimedOut;
        }
        let mut root: &(dyn Error + 'static) = &error;
        let mut is_at_proxy = false;
        while let Some(cause) = cause_of(root) {
            // The type of this error is private to hyper.
            is_at_proxy |= cause.to_string().starts_with("tunnel error");
            root = cause;
        }
        let detail = root.to_string();
        if is_at_proxy {
            Self::Proxy { detail }
        } else if error.is_dns() {
            Self::UnknownName { detail }
        } else if root.is::<rustls::Error>() {
            Self::Certificate { detail }
        } else {
            Self::Unreachable { detail }
        }
    }
}

/// An I/O error's `source` skips the error that it wraps.
fn cause_of<'a>(error: &'a (dyn Error + 'static)) -> Option<&'a (dyn Error + 'static)> {
    match error.downcast_ref::<std::io::Error>() {
        Some(io) => io.get_ref().map(|inner| inner as _),
        None => error.source(),
    }
}

impl From<Problem> for RequestError {
    fn from(problem: Problem) -> Self {
        match problem {
            Problem::OtherVersion { versions } => Self::OtherVersion { versions },
            problem => Self::Declined { problem },
        }
    }
}

#[cfg(test)]
mod faults {
    use reqwest::dns::{Name, Resolve, Resolving};

    use super::*;

    struct NoNames;

    impl Resolve for NoNames {
        fn resolve(&self, _: Name) -> Resolving {
            Box::pin(async { Err("no such name".into()) })
        }
    }

    #[tokio::test]
    async fn a_name_that_is_not_found_is_told_from_a_proxy_that_is_not() {
        #[allow(deprecated, reason = "the same provider as the endpoint's")]
        let _ = rustls::crypto::ring::default_provider().install_default();
        let failure = async |builder: reqwest::ClientBuilder| {
            let client = builder.dns_resolver(NoNames).tls_certs_only([]).build().expect("a client");
            RequestError::of_transport(client.get("https://bursa.test").send().await.expect_err("no name is found"))
        };
        let (direct, detail) = (|| reqwest::Client::builder().no_proxy(), || "no such name".to_owned());
        assert_eq!(failure(direct()).await, RequestError::UnknownName { detail: detail() });
        let proxy = reqwest::Proxy::https("http://proxy.test").expect("an address");
        assert_eq!(failure(direct().proxy(proxy)).await, RequestError::Proxy { detail: detail() });
    }
}
