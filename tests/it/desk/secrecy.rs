//! Auto-improve's limit never leaves the PC.

use std::{fs, net::Ipv4Addr, path::Path, sync::Arc};

use parking_lot::Mutex;
use ringside_client::{Account, Endpoint};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpStream},
};

use super::*;

const LIMIT: &str = "20777.77";
const BID: &str = "20987.66";

/// All that a terminal sent, one record for each connection.
type Tape = Arc<Mutex<Vec<Vec<u8>>>>;

/// A loopback relay to the market that keeps a tape.
async fn tap(market: &Market) -> Result<(String, Tape)> {
    let (listener, tape) = (TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?, Tape::default());
    let (url, exchange) = (format!("http://{}", listener.local_addr()?), market.url().replace("http://", ""));
    let kept = tape.clone();
    tokio::spawn(async move {
        while let Ok((terminal, _)) = listener.accept().await {
            kept.lock().push(Vec::new());
            let record = kept.lock().len() - 1;
            tokio::spawn(relay(terminal, exchange.clone(), kept.clone(), record));
        }
    });
    Ok((url, tape))
}

async fn relay(terminal: TcpStream, exchange: String, tape: Tape, record: usize) -> Result<()> {
    let (mut from_terminal, mut to_terminal) = terminal.into_split();
    let (mut from_exchange, mut to_exchange) = TcpStream::connect(exchange).await?.into_split();
    tokio::spawn(async move { tokio::io::copy(&mut from_exchange, &mut to_terminal).await });
    let mut buffer = [0; 4096];
    while let read @ 1.. = from_terminal.read(&mut buffer).await? {
        tape.lock()[record].extend(&buffer[..read]);
        to_exchange.write_all(&buffer[..read]).await?;
    }
    Ok(())
}

/// The bytes as they are, then the payloads of the WebSocket frames among them, which a client masks.
fn legible(record: &[u8]) -> Vec<u8> {
    let mut text = record.to_vec();
    let head = record.windows(4).position(|bytes| bytes == b"\r\n\r\n").map_or(record.len(), |end| end + 4);
    let mut frames = &record[head..];
    while let [_, length, rest @ ..] = frames {
        let (length, rest) = match (length & 0x7f, rest) {
            (126, [high, low, rest @ ..]) => (u16::from_be_bytes([*high, *low]).into(), rest),
            (short, _) => (usize::from(short), rest),
        };
        let Some((frame, later)) = rest.split_at_checked(4 + length) else { break };
        let (mask, payload) = frame.split_at(4);
        text.extend(payload.iter().zip(mask.iter().cycle()).map(|(byte, mask)| byte ^ mask));
        frames = later;
    }
    text
}

fn every_file(folder: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        bytes.extend(if path.is_dir() { every_file(&path)? } else { fs::read(path)? });
    }
    Ok(bytes)
}

#[tokio::test]
async fn the_bid_is_on_the_wire_and_on_the_exchanges_disk_and_the_limit_is_not() -> Result<()> {
    let (mut market, asset) = diesel().await?;
    let ours = market.enter("beta", &asset, Side::Sell, "100", "21050").await?;
    let theirs = market.enter("gama", &asset, Side::Sell, "100", "21000").await?;
    let (url, tape) = tap(&market).await?;
    let account =
        Account::new(Endpoint::new(url.parse()?)?, market.operator()?.sign_in(&"beta".into(), "tapped").await?);
    let beta = Broker::on(Link::open(account, Storage::Memory).await?, Settings::default()).await?;

    beta.arm(&asset, &ours, LIMIT, "12.34")?;
    beta.price_is(&asset, &ours, BID).await?;
    market.reprice("gama", &asset, &theirs, "20700").await?;
    beta.automation_is(&asset, &ours, "at_limit").await?;
    beta.catch_up(&market, &asset).await?;
    market.stop().await?;

    let sent: Vec<u8> = tape.lock().iter().flat_map(|record| legible(record)).collect();
    for (place, bytes) in [("wire", sent), ("disk", every_file(market.folder())?)] {
        let text = String::from_utf8_lossy(&bytes);
        assert_eq!((text.contains(BID), text.contains(LIMIT)), (true, false), "on the {place}");
    }
    Ok(())
}
