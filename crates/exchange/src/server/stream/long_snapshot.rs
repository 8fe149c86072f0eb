//! The snapshot of very many clients. It takes a while to write out, and a terminal that heard nothing meanwhile
//! would give up and ask for another, making both slower.

use std::{
    io::{self, BufWriter, Write},
    pin::pin,
    sync::{Arc, Weak},
    time::Duration,
};

use axum::extract::ws::Message;
use futures_util::SinkExt;
use ringside_protocol::ServerFrame;
use tokio::time::timeout;

use super::writer::Sink;
use crate::server::blocking;

const MANY_CLIENTS: usize = 10_000;
const PING_EVERY: Duration = Duration::from_millis(400);

pub(super) fn is_one(frame: &ServerFrame) -> bool {
    let ServerFrame::Snapshot(snapshot) = frame else { return false };
    snapshot.firms.iter().map(|firm| firm.clients.len()).sum::<usize>() > MANY_CLIENTS
}

/// Pings until the text is ready. `None`, and no more work, once the terminal has gone.
pub(super) async fn encode(sink: &mut Sink, frame: ServerFrame) -> Option<String> {
    let awaited = Arc::new(());
    let mut text = BufWriter::new(Text { bytes: Vec::new(), awaited: Arc::downgrade(&awaited) });
    let mut encoding = pin!(blocking(move || {
        serde_json::to_writer(&mut text, &frame).ok()?;
        String::from_utf8(text.into_inner().ok()?.bytes).ok()
    }));
    loop {
        match timeout(PING_EVERY, &mut encoding).await {
            Ok(text) => return text.ok()?,
            Err(_) => sink.send(Message::Ping(Default::default())).await.ok()?,
        }
    }
}

struct Text {
    bytes: Vec<u8>,
    awaited: Weak<()>,
}

impl Write for Text {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.awaited.strong_count() == 0 { Err(io::ErrorKind::BrokenPipe.into()) } else { self.bytes.write(bytes) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
