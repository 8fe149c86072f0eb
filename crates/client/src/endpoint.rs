//! An exchange over HTTP, before anybody is signed in. The stream is an upgraded request of the same
//! client, so it cannot differ from sign-in in its proxy or in the certificates that it trusts.

use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
    time::Duration,
};

use reqwest::{Method, RequestBuilder, Response, StatusCode, Upgraded, header, redirect};
use ringside_protocol::{
    Problem, Secret, VERSION,
    http::{self, About, Redeem, Refresh, SignIn, Tokens},
    limits,
};
use serde::{Serialize, de::DeserializeOwned};
use tokio_tungstenite::{
    WebSocketStream,
    tungstenite::{
        handshake::{client::generate_key, derive_accept_key},
        protocol::{Role, WebSocketConfig},
    },
};

use crate::{Address, RequestError};

/// All of it is cleared before each read from the stream.
const READ_BUFFER_BYTES: usize = 32 * 1024;
const CONNECT_LIMIT: Duration = Duration::from_secs(5);
const REQUEST_LIMIT: Duration = Duration::from_secs(20);
/// How long one server has to itself with a request that the other may be sent too.
const HEAD_START: Duration = Duration::from_secs(1);
const PROBLEM_BYTES: usize = 64 * 1024;

pub(crate) type Socket = WebSocketStream<Upgraded>;

/// An exchange's server, and its standby if it has one. Cheap to clone.
#[derive(Debug, Clone)]
pub struct Endpoint {
    servers: Arc<[Server]>,
    /// The one that answered last.
    serving: Arc<AtomicUsize>,
}

#[derive(Debug, Clone)]
pub(crate) struct Server {
    address: Address,
    client: reqwest::Client,
}

impl Endpoint {
    pub fn new(address: Address) -> Result<Self, RequestError> {
        Ok(Self { servers: [Server::new(address)?].into(), serving: Arc::default() })
    }

    /// Adds a server of the same exchange, to be tried when the others do not serve.
    pub fn with_standby(self, address: Address) -> Result<Self, RequestError> {
        let servers = self.servers.iter().cloned().chain([Server::new(address)?]).collect();
        Ok(Self { servers, serving: Arc::default() })
    }

    /// The address by which the exchange is known, whichever server is answering.
    pub fn address(&self) -> &Address {
        &self.servers[0].address
    }

    /// Fails unless the exchange speaks this client's version of the protocol.
    pub async fn about(&self) -> Result<About, RequestError> {
        let about: About = json(self.send_repeatable(|server| server.request(Method::GET, http::ABOUT)).await?).await?;
        if about.versions.contains(&VERSION) {
            Ok(about)
        } else {
            Err(RequestError::OtherVersion { versions: about.versions })
        }
    }

    /// Tries every step that needs no account. The error names the first that fails.
    pub async fn probe(&self) -> Result<About, RequestError> {
        let about = self.about().await?;
        match self.open_stream(self.index(0), &Secret::from("none")).await {
            Ok(_) | Err(RequestError::Declined { problem: Problem::Unauthenticated }) => Ok(about),
            Err(error) => Err(error),
        }
    }

    pub async fn sign_in(&self, request: &SignIn) -> Result<Tokens, RequestError> {
        self.post(http::SIGN_IN, request).await
    }

    pub async fn redeem(&self, request: &Redeem) -> Result<Tokens, RequestError> {
        self.post(http::REDEEM, request).await
    }

    pub async fn refresh(&self, request: &Refresh) -> Result<Tokens, RequestError> {
        // Every other request waits for this one, so a lost answer must not be awaited for long.
        let build = |server: &Server| server.request(Method::POST, http::REFRESH).timeout(CONNECT_LIMIT).json(request);
        json(self.send_repeatable(build).await?).await
    }

    async fn post(&self, route: &str, body: &impl Serialize) -> Result<Tokens, RequestError> {
        json(self.send(|server| server.request(Method::POST, route).json(body)).await?).await
    }

    /// Moves to the next server only when this one certainly did not take the request.
    pub(crate) async fn send(&self, build: impl Fn(&Server) -> RequestBuilder) -> Result<Response, RequestError> {
        self.send_from(self.index(0), &build).await
    }

    /// For a request that does no harm if it is taken twice, and so need not wait for a server that hangs.
    async fn send_repeatable(&self, build: impl Fn(&Server) -> RequestBuilder) -> Result<Response, RequestError> {
        let first = self.index(0);
        let from_the_next = async {
            tokio::time::sleep(HEAD_START).await;
            self.send_from(first + 1, &build).await
        };
        tokio::select! {
            sent = self.send_from(first, &build) => sent,
            sent = from_the_next, if self.servers.len() > 1 => sent,
        }
    }

    async fn send_from(
        &self,
        first: usize,
        build: &impl Fn(&Server) -> RequestBuilder,
    ) -> Result<Response, RequestError> {
        let mut failure = RequestError::Offline;
        for skipped in 0..self.servers.len() {
            let index = (first + skipped) % self.servers.len();
            failure = match build(&self.servers[index]).send().await {
                Ok(response) if response.status().is_success() => {
                    self.serving.store(index, Ordering::Relaxed);
                    return Ok(response);
                }
                Ok(response) if response.status() == StatusCode::SERVICE_UNAVAILABLE => refusal(response).await,
                Ok(response) => return Err(refusal(response).await),
                Err(error) if error.is_connect() => RequestError::of_transport(error),
                Err(error) => return Err(RequestError::of_transport(error)),
            };
        }
        Err(failure)
    }

    /// Opens the stream at the server that [`Self::index`] gave.
    pub(crate) async fn open_stream(&self, index: usize, token: &Secret) -> Result<Socket, RequestError> {
        let opening = tokio::time::timeout(CONNECT_LIMIT, self.servers[index].upgrade(token));
        let opened = opening.await.map_err(|_| RequestError::TimedOut)?;
        // A server that judges a token is serving. The renewal must go to it, and not to one that hangs.
        if matches!(opened, Ok(_) | Err(RequestError::Declined { problem: Problem::Unauthenticated })) {
            self.serving.store(index, Ordering::Relaxed);
        }
        opened
    }

    /// The server that is `skipped` places after the one that answered last.
    pub(crate) fn index(&self, skipped: usize) -> usize {
        self.serving.load(Ordering::Relaxed).wrapping_add(skipped) % self.servers.len()
    }
}

impl Server {
    fn new(address: Address) -> Result<Self, RequestError> {
        // It fails only when the program has already chosen its provider.
        #[allow(deprecated, reason = "ring has no post-quantum exchange, but builds without CMake or NASM")]
        let _ = rustls::crypto::ring::default_provider().install_default();
        let mut builder = reqwest::Client::builder()
            .user_agent(concat!("ringside/", env!("CARGO_PKG_VERSION")))
            .http1_only()
            .redirect(redirect::Policy::none())
            .connect_timeout(CONNECT_LIMIT)
            // A pooled connection may have died while the PC slept, and requests are few.
            .pool_max_idle_per_host(0);
        if address.is_loopback() {
            builder = builder.no_proxy();
        }
        if !address.is_encrypted() {
            builder = builder.tls_certs_only([]);
        }
        Ok(Self { address, client: builder.build().map_err(RequestError::of_transport)? })
    }

    pub(crate) fn request(&self, method: Method, route: &str) -> RequestBuilder {
        self.client.request(method, format!("{}{route}", self.address)).timeout(REQUEST_LIMIT)
    }

    async fn upgrade(&self, token: &Secret) -> Result<Socket, RequestError> {
        let key = generate_key();
        let request = self
            .request(Method::GET, http::STREAM)
            .bearer_auth(token.expose())
            .header(header::CONNECTION, "Upgrade")
            .header(header::UPGRADE, "websocket")
            .header(header::SEC_WEBSOCKET_VERSION, "13")
            .header(header::SEC_WEBSOCKET_KEY, &key);
        let response = request.send().await.map_err(RequestError::of_transport)?;
        let accept = response.headers().get(header::SEC_WEBSOCKET_ACCEPT);
        let accepted = accept.is_some_and(|accept| *accept == derive_accept_key(key.as_bytes()));
        let status = response.status();
        if status != StatusCode::SWITCHING_PROTOCOLS || !accepted {
            return Err(match refusal(response).await {
                // The exchange calls a request malformed when a proxy has stripped its upgrade.
                RequestError::NotAnExchange { .. } | RequestError::Declined { problem: Problem::Malformed { .. } } => {
                    RequestError::StreamBlocked { status: status.as_u16() }
                }
                other => other,
            });
        }
        let largest = Some(limits::SERVER_FRAME_BYTES);
        let config = WebSocketConfig::default()
            .max_message_size(largest)
            .max_frame_size(largest)
            .read_buffer_size(READ_BUFFER_BYTES);
        let upgraded = response.upgrade().await.map_err(RequestError::of_transport)?;
        Ok(WebSocketStream::from_raw_socket(upgraded, Role::Client, Some(config)).await)
    }
}

async fn refusal(response: Response) -> RequestError {
    let status = response.status().as_u16();
    let body = bytes(response, PROBLEM_BYTES).await.unwrap_or_default();
    serde_json::from_slice::<Problem>(&body).map_or(RequestError::NotAnExchange { status }, RequestError::from)
}

pub(crate) async fn json<T: DeserializeOwned>(response: Response) -> Result<T, RequestError> {
    let status = response.status().as_u16();
    let body = bytes(response, limits::SERVER_FRAME_BYTES).await?;
    serde_json::from_slice(&body).map_err(|_| RequestError::NotAnExchange { status })
}

pub(crate) async fn bytes(mut response: Response, limit: usize) -> Result<Vec<u8>, RequestError> {
    let mut body = Vec::new();
    while let Some(chunk) = response.chunk().await.map_err(RequestError::of_transport)? {
        if body.len() + chunk.len() > limit {
            return Err(Problem::TooLarge { limit: limit as u64 }.into());
        }
        body.extend_from_slice(&chunk);
    }
    Ok(body)
}
