//! Limits, greedy clients and tokens.

mod greed;
mod limits;
mod tokens;

use ringside_protocol::Secret;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
    time::timeout,
};

use crate::{venue::Venue, wire::PATIENCE};

/// Sends the head of a request that promises `bytes`, and none of them.
async fn begin_request(venue: &Venue, route: &str, token: &Secret, bytes: usize) -> TcpStream {
    let mut socket = TcpStream::connect(venue.exchange.address()).await.unwrap();
    let head = format!(
        "POST {route} HTTP/1.1\r\nhost: localhost\r\nauthorization: Bearer {}\r\ncontent-length: {bytes}\r\n\r\n",
        token.expose()
    );
    socket.write_all(head.as_bytes()).await.unwrap();
    socket
}

/// Up to the end of its JSON body; empty if the connection is closed instead.
async fn response(socket: &mut TcpStream) -> String {
    let mut heard = Vec::new();
    while !heard.ends_with(b"}") {
        let Ok(1..) = timeout(PATIENCE, socket.read_buf(&mut heard)).await.expect("the exchange answers") else {
            break;
        };
    }
    String::from_utf8(heard).unwrap()
}
