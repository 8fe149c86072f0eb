//! Reads a client's frames at a bounded pace, so that one which floods delays only itself.

use std::{sync::Arc, time::Duration};

use axum::extract::ws::{Message, Utf8Bytes, WebSocket};
use futures_util::{StreamExt, stream::SplitStream};
use ringside_protocol::{
    Bye, ClientFrame, CommandId, Outcome, Problem, Reply, ServerFrame,
    http::Submit,
    limits::{CLIENT_FRAME_BYTES, FRAMES_PER_SECOND, QUERY_WEIGHT, SILENCE},
};
use serde::Deserialize;
use tokio::{
    sync::Semaphore,
    time::{Instant, sleep_until, timeout},
};

use crate::{
    floor::{Door, Floor, Outgoing, StreamId},
    sequencer::Sequencer,
    server::{blocking, request::detail},
};

/// The weight of the frames that may be waiting for their answers to be written.
const UNANSWERED: u32 = 64;
/// How far ahead of its rate a client may run.
const BURST: Duration = Duration::from_secs(5);

enum Heard {
    Frame(ClientFrame),
    /// A request that cannot be read but can be told apart gets an answer, so that it is not sent for ever.
    Garbled(ServerFrame),
}

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Envelope {
    Command { id: CommandId },
    Query { n: u32 },
}

pub(super) async fn read(mut source: SplitStream<WebSocket>, sequencer: Sequencer, stream: StreamId) {
    let reason = match relay(&mut source, &sequencer, stream).await {
        Ok(()) => Bye::Stopping,
        Err(reason) => reason,
    };
    // If the sequencer is gone, it has closed the stream itself.
    let _ = sequencer.send(move |floor| floor.dismiss_stream(stream, reason)).await;
}

/// Ends well only when the sequencer does.
async fn relay(source: &mut SplitStream<WebSocket>, sequencer: &Sequencer, stream: StreamId) -> Result<(), Bye> {
    let room = Arc::new(Semaphore::new(UNANSWERED as usize));
    let mut paid_until = Instant::now();
    loop {
        let (weight, heard) = match timeout(SILENCE, source.next()).await {
            Ok(Some(Ok(Message::Text(text)))) => weigh(text).await.map(|(weight, heard)| (weight, Some(heard)))?,
            Ok(Some(Ok(Message::Ping(_) | Message::Pong(_)))) => (1, None),
            Ok(Some(Ok(Message::Binary(_)))) => return Err(Bye::Malformed { detail: "frames must be text".into() }),
            Ok(Some(Err(error))) => return Err(Bye::Malformed { detail: detail(error) }),
            Ok(Some(Ok(Message::Close(_))) | None) | Err(_) => return Err(Bye::Silent),
        };
        let now = Instant::now();
        paid_until = paid_until.max(now) + Duration::from_secs(1) * weight / FRAMES_PER_SECOND;
        if paid_until > now + BURST {
            sleep_until(paid_until - BURST).await;
        }
        let Some(heard) = heard else { continue };
        let Ok(permit) = room.clone().acquire_many_owned(weight.min(UNANSWERED)).await else { return Ok(()) };
        let serve = move |floor: &mut Floor| {
            if let Some(outgoing) = respond(floor, stream, heard) {
                floor.tell(stream, outgoing);
            }
            floor.tell(stream, Outgoing::Served(permit));
        };
        if sequencer.send(serve).await.is_err() {
            return Ok(());
        }
    }
}

async fn weigh(text: Utf8Bytes) -> Result<(u32, Heard), Bye> {
    let bulk = (text.len() / CLIENT_FRAME_BYTES) as u32;
    let heard = if bulk > 0 { blocking(move || parse(&text)).await.map_err(|_| Bye::Stopping)? } else { parse(&text) }?;
    let weight = if matches!(heard, Heard::Frame(ClientFrame::Query { .. })) { QUERY_WEIGHT } else { 1 };
    Ok((weight + bulk / 2, heard))
}

fn parse(text: &str) -> Result<Heard, Bye> {
    let detail = match serde_json::from_str(text) {
        Ok(frame) => return Ok(Heard::Frame(frame)),
        Err(error) => detail(error),
    };
    let Ok(envelope) = serde_json::from_str(text) else { return Err(Bye::Malformed { detail }) };
    let problem = Problem::Malformed { detail };
    Ok(Heard::Garbled(match envelope {
        Envelope::Command { id } => ServerFrame::Answer { id, outcome: Outcome::Declined { problem }, receipt: None },
        Envelope::Query { n } => ServerFrame::Reply { n, reply: Reply::Failed { problem } },
    }))
}

fn respond(floor: &mut Floor, stream: StreamId, heard: Heard) -> Option<Outgoing> {
    let caller = floor.speaker(stream)?;
    Some(match heard {
        Heard::Garbled(answer) => answer.into(),
        // A pong goes through the sequencer too: it says that the exchange works, not only the socket.
        Heard::Frame(ClientFrame::Ping { n }) => Outgoing::Pong { n },
        Heard::Frame(ClientFrame::Query { n, query }) => {
            Outgoing::Reply { n, reply: Box::new(floor.query(&caller.user, query)) }
        }
        Heard::Frame(ClientFrame::Command { id, not_after, action }) => {
            let (outcome, receipt) =
                floor.submit(&caller.user, Submit { id, not_after, action }, Door::Network).ok()?;
            ServerFrame::Answer { id, outcome, receipt: Some(receipt) }.into()
        }
    })
}
