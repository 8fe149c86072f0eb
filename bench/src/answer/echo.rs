//! The baseline: a WebSocket server that appends a command to a file, syncs, and sends it back. Commands that
//! arrive during one sync share the next, as they do at the exchange.

use std::{
    fs::File,
    io::{self, Write},
    path::Path,
    sync::mpsc,
    thread,
};

use anyhow::Result;
use axum::{
    Router,
    extract::{
        WebSocketUpgrade,
        ws::{Message, Utf8Bytes, WebSocket},
    },
    routing::get,
    serve::ListenerExt,
};
use ringside_protocol::http;
use tokio::{net::TcpListener, sync::oneshot};

const READ_BUFFER_BYTES: usize = 16 * 1024;

type Entry = (Utf8Bytes, oneshot::Sender<()>);

pub(crate) async fn serve_echo(folder: &Path) -> Result<()> {
    let file = File::options().create(true).append(true).open(folder.join("commands"))?;
    let (journal, entries) = mpsc::channel();
    // If it fails, every stream ends, and the measure with them.
    thread::spawn(move || append(file, &entries));
    let open = async move |upgrade: WebSocketUpgrade| {
        upgrade.read_buffer_size(READ_BUFFER_BYTES).on_upgrade(async |socket| drop(echo(socket, journal).await))
    };
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    println!("Listening on http://{}", listener.local_addr()?);
    let listener = listener.tap_io(|socket| drop(socket.set_nodelay(true)));
    Ok(axum::serve(listener, Router::new().route(http::STREAM, get(open))).await?)
}

fn append(mut file: File, entries: &mpsc::Receiver<Entry>) -> io::Result<()> {
    while let Ok(first) = entries.recv() {
        let batch: Vec<_> = [first].into_iter().chain(entries.try_iter()).collect();
        file.write_all(batch.iter().map(|(text, _)| text.as_str()).collect::<String>().as_bytes())?;
        file.sync_data()?;
        for (_, durable) in batch {
            let _ = durable.send(());
        }
    }
    Ok(())
}

async fn echo(mut socket: WebSocket, journal: mpsc::Sender<Entry>) -> Result<()> {
    socket.send(Message::text(r#"{"type":"snapshot"}"#)).await?;
    while let Some(Message::Text(text)) = socket.recv().await.transpose()? {
        if !text.starts_with(r#"{"type":"ping""#) {
            let (durable, synced) = oneshot::channel();
            journal.send((text.clone(), durable))?;
            synced.await?;
        }
        socket.send(Message::Text(text)).await?;
    }
    Ok(())
}
