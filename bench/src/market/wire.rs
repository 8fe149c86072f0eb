//! A client that speaks the public protocol and keeps no replica. Real terminals parse their updates on machines of
//! their own; here hundreds share the server's, so they only check that none is missing.

use anyhow::{Context, Result, bail, ensure};
use chrono::{TimeDelta, Utc};
use futures_util::{SinkExt, StreamExt};
use ringside_protocol::{Accepted, Action, ClientFrame, CommandId, Outcome, Secret, ServerFrame, http};
use ringside_rules::Instant;
use tokio::{
    net::TcpStream,
    runtime::{Builder, Handle, Runtime},
};
use tokio_tungstenite::{
    WebSocketStream, client_async_with_config,
    tungstenite::{Message, Utf8Bytes, client::IntoClientRequest, protocol::WebSocketConfig},
};

const READ_BUFFER_BYTES: usize = 16 * 1024;

pub(crate) struct Wire {
    socket: WebSocketStream<TcpStream>,
    updates: u64,
}

pub(crate) enum Heard {
    Update {
        at: Instant,
    },
    Accepted(CommandId, Box<Accepted>),
    /// A command, sent back as it was.
    Echo(CommandId),
    Pong,
}

impl Wire {
    /// Returns once the first frame, the snapshot, has come.
    pub(crate) async fn open(url: String, token: Secret) -> Result<Self> {
        let address = url.strip_prefix("http://").context("not a plain address")?;
        let mut request = format!("ws://{address}{}", http::STREAM).into_client_request()?;
        request.headers_mut().insert("authorization", format!("Bearer {}", token.expose()).parse()?);
        let connection = TcpStream::connect(address).await?;
        connection.set_nodelay(true)?;
        let config = WebSocketConfig::default().read_buffer_size(READ_BUFFER_BYTES).max_frame_size(None);
        let (socket, _) = client_async_with_config(request, connection, Some(config)).await?;
        let mut wire = Self { socket, updates: 0 };
        ensure!(wire.text().await?.starts_with(r#"{"type":"snapshot""#), "the stream began without a snapshot");
        Ok(wire)
    }

    pub(crate) async fn send(&mut self, action: Action) -> Result<CommandId> {
        let (id, not_after) = (CommandId::random(), Instant::from(Utc::now()) + TimeDelta::seconds(10));
        self.write(&ClientFrame::Command { id, not_after, action }).await.map(|()| id)
    }

    pub(crate) async fn ping(&mut self) -> Result<()> {
        self.write(&ClientFrame::Ping { n: 0 }).await
    }

    /// Sends an action, and waits until it is accepted.
    pub(crate) async fn ask(&mut self, action: Action) -> Result<Accepted> {
        let sent = self.send(action).await?;
        loop {
            if let Heard::Accepted(id, accepted) = self.hear().await? {
                ensure!(id == sent, "the answer is to another command");
                return Ok(*accepted);
            }
        }
    }

    /// Fails on a gap, a refusal or a goodbye. Giving up on it loses nothing.
    pub(crate) async fn hear(&mut self) -> Result<Heard> {
        let text = self.text().await?;
        if let Some(rest) = text.strip_prefix(r#"{"type":"update","seq":"#) {
            let (seq, rest) = rest.split_once(',').context("a garbled update")?;
            let (at, _) = rest.trim_start_matches(r#""at":"#).split_once(',').context("a garbled update")?;
            self.updates += 1;
            ensure!(seq.parse() == Ok(self.updates), "update {} is missing", self.updates);
            return Ok(Heard::Update { at: Instant::from_millis(at.parse()?) });
        }
        if text.starts_with(r#"{"type":"pong""#) || text.starts_with(r#"{"type":"ping""#) {
            return Ok(Heard::Pong);
        }
        if let Ok(ServerFrame::Answer { id, outcome: Outcome::Accepted(accepted), .. }) = serde_json::from_str(&text) {
            return Ok(Heard::Accepted(id, Box::new(accepted)));
        }
        match serde_json::from_str(&text) {
            Ok(ClientFrame::Command { id, .. }) => Ok(Heard::Echo(id)),
            _ => bail!("the server said {text}"),
        }
    }

    async fn write(&mut self, frame: &ClientFrame) -> Result<()> {
        Ok(self.socket.send(Message::text(serde_json::to_string(frame)?)).await?)
    }

    async fn text(&mut self) -> Result<Utf8Bytes> {
        Ok(self.socket.next().await.context("the server closed the stream")??.into_text()?)
    }
}

/// A thread for clients that nothing else may hold up. Dropping it ends them.
pub(crate) struct OwnThread {
    runtime: Option<Runtime>,
    pub(crate) tasks: Handle,
}

impl OwnThread {
    pub(crate) fn named(name: &str) -> Result<Self> {
        let runtime = Builder::new_multi_thread().worker_threads(1).thread_name(name).enable_all().build()?;
        Ok(Self { tasks: runtime.handle().clone(), runtime: Some(runtime) })
    }
}

impl Drop for OwnThread {
    fn drop(&mut self) {
        if let Some(runtime) = self.runtime.take() {
            runtime.shutdown_background();
        }
    }
}
