//! One terminal's way to the exchange: real loopback sockets, with delays and faults in virtual time.

use std::{
    io,
    net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream},
    ops::RangeInclusive,
    time::Duration,
};

use rand::{Rng, SeedableRng, rngs::StdRng};
use tokio::time::Instant;

use super::wire::{Lane, Wire};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Way {
    Up,
    Down,
    Both,
}

/// What befalls a frame from the exchange.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mishap {
    /// It alone goes missing.
    Lose,
    /// The connection breaks in the middle of it.
    Tear,
    /// It waits, with all that follows it.
    Hold(Duration),
    /// It never arrives, nor does anything after it.
    Swallow,
}

pub(crate) struct Cable {
    listener: TcpListener,
    exchange: Option<SocketAddr>,
    wires: Vec<Wire>,
    seed: u64,
    laid_at: Instant,
    /// Each way, in milliseconds.
    pub(crate) delay: RangeInclusive<u64>,
    /// Until then, new connections hang for ever.
    out_until: Instant,
    /// For the next frame of this type.
    trap: Option<(&'static str, Mishap)>,
    heard_at: Instant,
}

impl Cable {
    pub(super) fn new(seed: u64) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        listener.set_nonblocking(true)?;
        let (wires, now) = (Vec::new(), Instant::now());
        Ok(Self {
            listener,
            exchange: None,
            wires,
            seed,
            laid_at: now,
            delay: 0..=0,
            out_until: now,
            trap: None,
            heard_at: now,
        })
    }

    pub(super) fn address(&self) -> io::Result<SocketAddr> {
        self.listener.local_addr()
    }

    /// Both ends learn of it at once, and what was on its way is lost.
    pub(crate) fn cut(&mut self) {
        self.wires.clear();
    }

    /// The present connections stay open, and carry nothing that way ever again.
    pub(crate) fn deaden(&mut self, way: Way) {
        self.lanes(way).for_each(Lane::kill);
    }

    /// What the present connections carry that way arrives late, even if its sender has given up by then.
    pub(crate) fn hold(&mut self, way: Way, span: Duration) {
        self.lanes(way).for_each(|lane| lane.hold(span));
    }

    /// Neither the present connections nor those tried within `span` carry anything.
    pub(crate) fn black_out(&mut self, span: Duration) {
        self.deaden(Way::Both);
        self.out_until = Instant::now() + span;
    }

    pub(crate) fn lay(&mut self, frame: &'static str, mishap: Mishap) {
        self.trap = Some((frame, mishap));
    }

    /// Takes away a trap that has not sprung, and tells whether there was one.
    pub(crate) fn disarm(&mut self) -> bool {
        self.trap.take().is_some()
    }

    pub(crate) fn silent_for(&self) -> Duration {
        self.heard_at.elapsed()
    }

    /// Whether the terminal has one connection, and has been given all that the exchange said on it.
    pub(crate) fn is_clear(&self) -> bool {
        let open: Vec<_> = self.wires.iter().filter(|wire| !wire.left).collect();
        matches!(open[..], [wire] if wire.is_stream && !wire.marred && !wire.up.dead && wire.down.is_clear())
    }

    /// What an exchange had already sent still arrives, and then the end of its connections.
    pub(super) fn lead_to(&mut self, exchange: Option<SocketAddr>) {
        self.exchange = exchange;
        for wire in &mut self.wires {
            wire.exchange = None;
            wire.down.end();
        }
    }

    /// Whether anything moved.
    pub(super) fn pump(&mut self) -> io::Result<bool> {
        let mut moved = false;
        while let Ok((terminal, _)) = self.listener.accept() {
            let is_out = Instant::now() < self.out_until;
            let exchange = self.exchange.filter(|_| !is_out).map(TcpStream::connect).transpose()?;
            for socket in exchange.iter().chain([&terminal]) {
                socket.set_nonblocking(true)?;
                // It fails on a connection that has already been reset.
                let _ = socket.set_nodelay(true);
            }
            let mut wire = Wire::new(terminal, exchange);
            if is_out {
                wire.down.kill();
            } else if wire.exchange.is_none() {
                wire.down.end();
            }
            self.wires.push(wire);
            moved = true;
        }
        // By the moment and the way alone, since how the system cuts bytes into pieces differs from run to run.
        let due = |way: Way| {
            let moment = self.laid_at.elapsed().as_millis() as u64;
            let mut dice = StdRng::seed_from_u64(self.seed.rotate_left(32) ^ (moment << 1) ^ way as u64);
            Instant::now() + Duration::from_millis(dice.random_range(self.delay.clone()))
        };
        for wire in &mut self.wires {
            for piece in wire.sent_up() {
                wire.up.push(due(Way::Up), piece);
            }
            for piece in wire.sent_down() {
                match self.trap.take_if(|(frame, _)| is_frame(&piece, frame)).map(|(_, mishap)| mishap) {
                    None => wire.down.push(due(Way::Down), piece),
                    Some(Mishap::Lose) => wire.marred = true,
                    Some(Mishap::Swallow) => wire.down.dead = true,
                    Some(Mishap::Hold(span)) => wire.down.push(due(Way::Down) + span, piece),
                    Some(Mishap::Tear) => {
                        wire.down.push(due(Way::Down), piece[..piece.len() / 2].to_vec());
                        wire.down.end();
                    }
                }
            }
            moved |= wire.up.deliver(wire.exchange.as_ref());
            if wire.down.deliver(Some(&wire.terminal)) {
                (moved, self.heard_at) = (true, Instant::now());
            }
        }
        // The exchange is left holding its end of a connection whose close never reached it.
        self.wires.retain(|wire| !wire.left || !wire.up.is_spent() || (wire.up.dead && wire.exchange.is_some()));
        Ok(moved)
    }

    fn lanes(&mut self, way: Way) -> impl Iterator<Item = &mut Lane> {
        let lanes = self.wires.iter_mut().flat_map(|wire| [(Way::Up, &mut wire.up), (Way::Down, &mut wire.down)]);
        lanes.filter(move |(its, _)| way == Way::Both || way == *its).map(|(_, lane)| lane)
    }
}

fn is_frame(piece: &[u8], frame: &str) -> bool {
    String::from_utf8_lossy(&piece[..piece.len().min(40)]).contains(&format!(r#"{{"type":"{frame}""#))
}
