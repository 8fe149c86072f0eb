//! A Tauri window of the terminal's size that shows one number, the quantity of one order, and echoes what is typed.
//! It does not parse the stream, and keeps nothing of it.

use std::{
    net::{SocketAddr, TcpStream},
    path::PathBuf,
    thread,
    time::{Duration, Instant},
};

use anyhow::{Result, anyhow};
use clap::{Args, Parser};
use tauri::{State, WebviewUrl, WebviewWindowBuilder, ipc::Channel};
use tokio_tungstenite::tungstenite::{self, ClientRequestBuilder, Message};

/// The exchange closes a silent stream.
const PING_INTERVAL: Duration = Duration::from_secs(10);

#[derive(Parser)]
struct Arguments {
    #[arg(long)]
    data: PathBuf,
    #[command(flatten)]
    feed: Option<Feed>,
}

#[derive(Args, Clone)]
#[group(requires_all = ["exchange", "token", "order"])]
struct Feed {
    #[arg(long, required = false)]
    exchange: SocketAddr,
    #[arg(long, required = false)]
    token: String,
    #[arg(long, required = false)]
    order: String,
}

fn main() -> Result<()> {
    let Arguments { data, feed } = Arguments::parse();
    let app = tauri::Builder::default()
        .manage(feed)
        .invoke_handler(tauri::generate_handler![echo, follow])
        .build(tauri::generate_context!())?;
    WebviewWindowBuilder::new(&app, "main", WebviewUrl::default())
        .inner_size(1440.0, 860.0)
        .data_directory(data.join("webview"))
        .build()?;
    app.run(|_, _| ());
    Ok(())
}

#[tauri::command]
fn echo(text: String) -> String {
    text
}

#[tauri::command]
fn follow(feed: State<'_, Option<Feed>>, channel: Channel<String>) {
    if let Some(feed) = feed.inner().clone() {
        thread::spawn(move || pass_on(&feed, &channel).inspect_err(|error| eprintln!("the stream ended: {error}")));
    }
}

fn pass_on(Feed { exchange, token, order }: &Feed, channel: &Channel<String>) -> Result<()> {
    let request = ClientRequestBuilder::new(format!("ws://{exchange}/v1/stream").parse()?)
        .with_header("Authorization", format!("Bearer {token}"));
    let (mut socket, _) = tungstenite::client(request, TcpStream::connect(exchange)?).map_err(|it| anyhow!("{it}"))?;
    let (id, mut pinged) = (format!(r#""id":"{order}""#), Instant::now());
    loop {
        let frame = socket.read()?;
        if let Some(quantity) = quantity_after(frame.to_text()?, &id) {
            channel.send(quantity.to_owned())?;
        }
        if pinged.elapsed() > PING_INTERVAL {
            pinged = Instant::now();
            socket.send(Message::text(r#"{"type":"ping","n":1}"#))?;
        }
    }
}

fn quantity_after<'a>(frame: &'a str, id: &str) -> Option<&'a str> {
    frame.contains(id).then(|| frame.split_once(id)?.1.split_once(r#""quantity":""#)?.1.split('"').next())?
}
