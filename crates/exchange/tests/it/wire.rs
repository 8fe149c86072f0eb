//! A stream, frame by frame, with none of the client crate's checks in the way.

use std::{net::SocketAddr, time::Duration};

use futures_util::{SinkExt, StreamExt};
use ringside_protocol::{http::Submit, *};
use tokio::{net::TcpStream, time::timeout};
use tokio_tungstenite::{
    WebSocketStream, client_async,
    tungstenite::{Error, Message, client::IntoClientRequest},
};

use crate::schema;

/// Only a failing test waits this long.
pub(crate) const PATIENCE: Duration = Duration::from_secs(50);

pub(crate) struct Wire {
    socket: WebSocketStream<TcpStream>,
    pub(crate) picture: Picture,
    /// Every frame since the snapshot, as it came.
    pub(crate) heard: Vec<String>,
    seq: u64,
}

async fn text_from(socket: &mut WebSocketStream<TcpStream>) -> String {
    let message = timeout(PATIENCE, socket.next()).await.expect("a frame comes").expect("the stream is open");
    message.unwrap().into_text().unwrap().to_string()
}

impl Wire {
    pub(crate) async fn open(address: SocketAddr, token: &Secret) -> Result<Self, Problem> {
        let mut request = format!("ws://{address}{}", http::STREAM).into_client_request().unwrap();
        request.headers_mut().insert("authorization", format!("Bearer {}", token.expose()).parse().unwrap());
        let connection = TcpStream::connect(address).await.unwrap();
        connection.set_nodelay(true).unwrap();
        let mut socket = match client_async(request, connection).await {
            Ok((socket, _)) => socket,
            Err(Error::Http(refusal)) => {
                return Err(schema::read(str::from_utf8(refusal.body().as_ref().unwrap()).unwrap()));
            }
            Err(error) => panic!("{error}"),
        };
        let ServerFrame::Snapshot(snapshot) = schema::read(&text_from(&mut socket).await) else {
            panic!("a stream begins with its snapshot")
        };
        Ok(Self { socket, picture: Picture::from(*snapshot), heard: Vec::new(), seq: 0 })
    }

    pub(crate) async fn send_raw(&mut self, message: impl Into<Message>) {
        // A stream that the exchange has closed shows that when it is read.
        let _ = self.socket.send(message.into()).await;
    }

    pub(crate) async fn send(&mut self, frame: &ClientFrame) {
        self.send_raw(schema::write(frame)).await;
    }

    pub(crate) async fn post(&mut self, command: &Submit) {
        let Submit { id, not_after, action } = command.clone();
        self.send(&ClientFrame::Command { id, not_after, action }).await;
    }

    /// The next frame, unless it is an update, which goes into the picture.
    pub(crate) async fn take_frame(&mut self) -> Option<ServerFrame> {
        let text = text_from(&mut self.socket).await;
        let frame = schema::read(&text);
        self.heard.push(text);
        let ServerFrame::Update { seq, changes, .. } = frame else { return Some(frame) };
        self.seq += 1;
        assert!(seq == self.seq && !changes.is_empty(), "updates are numbered without a gap, and never empty");
        self.picture.apply(changes).unwrap();
        None
    }

    /// The next frame that is not an update.
    pub(crate) async fn next(&mut self) -> ServerFrame {
        loop {
            if let Some(frame) = self.take_frame().await {
                return frame;
            }
        }
    }

    pub(crate) async fn answer(&mut self, id: CommandId) -> Outcome {
        match self.next().await {
            ServerFrame::Answer { id: answered, outcome, .. } if answered == id => outcome,
            other => panic!("{other:?} is not the answer"),
        }
    }

    pub(crate) async fn submit(&mut self, command: &Submit) -> Outcome {
        self.post(command).await;
        self.answer(command.id).await
    }

    pub(crate) async fn query(&mut self, query: Query) -> Reply {
        self.send(&ClientFrame::Query { n: 7, query }).await;
        match self.next().await {
            ServerFrame::Reply { n: 7, reply } => reply,
            other => panic!("{other:?} is not the reply"),
        }
    }

    /// Takes in all that has happened so far.
    pub(crate) async fn catch_up(&mut self) -> &Picture {
        self.send(&ClientFrame::Ping { n: 1 }).await;
        let pong = self.next().await;
        assert!(matches!(pong, ServerFrame::Pong { n: 1, seq, .. } if seq == self.seq), "{pong:?} is not the pong");
        &self.picture
    }

    /// The reason given, once the exchange has closed the stream.
    pub(crate) async fn bye(mut self) -> Bye {
        let frame = self.next().await;
        let ServerFrame::Bye { reason } = frame else { panic!("{frame:?} is not a goodbye") };
        let after = timeout(PATIENCE, self.socket.next()).await.expect("the socket is closed");
        assert!(!matches!(after, Some(Ok(Message::Text(_)))), "a goodbye is the last frame");
        reason
    }
}
