//! One connection between a terminal and the exchange. Its bytes move only when they are pumped.

use std::{
    collections::VecDeque,
    io::{ErrorKind, Read, Write},
    net::{Shutdown, TcpStream},
    time::Duration,
};

use tokio::time::Instant;

const SWITCHING: &[u8] = b"HTTP/1.1 101";

/// One direction of a connection.
#[derive(Default)]
pub(super) struct Lane {
    /// With the moment from which each may arrive. An empty one is the end of the connection.
    pieces: VecDeque<(Instant, Vec<u8>)>,
    held_until: Option<Instant>,
    /// It takes nothing more, not even the end.
    pub(super) dead: bool,
    ended: bool,
}

impl Lane {
    pub(super) fn push(&mut self, due: Instant, piece: Vec<u8>) {
        if !self.dead && !self.ended {
            self.ended = piece.is_empty();
            self.pieces.push_back((due, piece));
        }
    }

    pub(super) fn end(&mut self) {
        self.push(Instant::now(), Vec::new());
    }

    pub(super) fn hold(&mut self, span: Duration) {
        self.held_until = self.held_until.max(Some(Instant::now() + span));
    }

    pub(super) fn kill(&mut self) {
        self.dead = true;
        self.pieces.clear();
    }

    pub(super) fn is_clear(&self) -> bool {
        !self.dead && !self.ended && self.pieces.is_empty()
    }

    pub(super) fn is_spent(&self) -> bool {
        self.pieces.is_empty() && (self.ended || self.dead)
    }

    /// Whether anything arrived.
    pub(super) fn deliver(&mut self, mut to: Option<&TcpStream>) -> bool {
        let (now, mut arrived) = (Instant::now(), false);
        while let Some((_, piece)) =
            self.pieces.front_mut().filter(|(due, _)| self.held_until.max(Some(*due)) <= Some(now))
        {
            arrived = true;
            // A socket whose other end is gone takes everything and delivers nothing.
            let written = match &mut to {
                Some(socket) if piece.is_empty() => socket.shutdown(Shutdown::Write).map(|()| 0),
                Some(socket) => socket.write(piece),
                None => Ok(piece.len()),
            };
            match written {
                Ok(written) if written < piece.len() => drop(piece.drain(..written)),
                Err(error) if error.kind() == ErrorKind::WouldBlock => break,
                _ => drop(self.pieces.pop_front()),
            }
        }
        arrived
    }
}

pub(super) struct Wire {
    pub(super) terminal: TcpStream,
    pub(super) exchange: Option<TcpStream>,
    pub(super) up: Lane,
    pub(super) down: Lane,
    /// A frame was taken out of it.
    pub(super) marred: bool,
    pub(super) is_stream: bool,
    /// The terminal has closed its end.
    pub(super) left: bool,
    /// From the exchange, and short of a whole frame.
    unframed: Vec<u8>,
}

impl Wire {
    pub(super) fn new(terminal: TcpStream, exchange: Option<TcpStream>) -> Self {
        let (up, down) = (Lane::default(), Lane::default());
        Self { terminal, exchange, up, down, marred: false, is_stream: false, left: false, unframed: Vec::new() }
    }

    pub(super) fn sent_up(&mut self) -> Vec<Vec<u8>> {
        if self.left {
            return Vec::new();
        }
        let mut bytes = Vec::new();
        self.left = drain(&self.terminal, &mut bytes);
        (!bytes.is_empty()).then_some(bytes).into_iter().chain(self.left.then(Vec::new)).collect()
    }

    /// On a stream, each piece is one frame.
    pub(super) fn sent_down(&mut self) -> Vec<Vec<u8>> {
        let Some(exchange) = self.exchange.as_ref().filter(|_| !self.down.dead && !self.down.ended) else {
            return Vec::new();
        };
        let ended = drain(exchange, &mut self.unframed);
        let mut pieces = Vec::new();
        while let Some(length) = self.next_length().filter(|length| (1..=self.unframed.len()).contains(length)) {
            self.is_stream |= self.unframed.starts_with(SWITCHING);
            pieces.push(self.unframed.drain(..length).collect());
        }
        pieces.extend(ended.then(Vec::new));
        pieces
    }

    fn next_length(&self) -> Option<usize> {
        let bytes = self.unframed.as_slice();
        let number = |digits: &[u8]| digits.iter().fold(0, |number, digit| number << 8 | usize::from(*digit));
        match bytes {
            _ if bytes.starts_with(SWITCHING) => Some(bytes.windows(4).position(|end| end == b"\r\n\r\n")? + 4),
            _ if !self.is_stream => Some(bytes.len()),
            // RFC 6455 §5.2
            [_, 126, length @ ..] => Some(4 + number(length.get(..2)?)),
            [_, 127, length @ ..] => Some(10 + number(length.get(..8)?)),
            [_, length, ..] => Some(2 + usize::from(*length)),
            _ => None,
        }
    }
}

/// Whether the connection has ended.
fn drain(mut socket: &TcpStream, into: &mut Vec<u8>) -> bool {
    !socket.read_to_end(into).is_err_and(|error| error.kind() == ErrorKind::WouldBlock)
}
