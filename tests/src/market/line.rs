//! A loopback relay in front of the exchange. It keeps one address across restarts, and fails as networks do.

use std::{
    io,
    net::{Ipv4Addr, SocketAddr},
    sync::Arc,
};

use parking_lot::Mutex;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{
        TcpListener, TcpStream,
        tcp::{ReadHalf, WriteHalf},
    },
    sync::watch,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Condition {
    Sound,
    /// What clients send arrives; what the exchange sends is held back.
    OneWay,
    /// Everything is held back, and the connections still look open.
    Silent,
    /// Connections break, with whatever was held back, and new ones fail.
    Cut,
}

/// A mishap that waits for its frame, and happens once.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Trap {
    LoseUpdate,
    /// The line turns [`Condition::OneWay`] just ahead of a command's answer.
    HoldAnswer,
    /// The line turns [`Condition::Silent`] just ahead of a command.
    HoldCommand,
}

pub struct Line {
    address: SocketAddr,
    exchange: watch::Sender<Option<SocketAddr>>,
    condition: watch::Sender<Condition>,
    /// Apart from the condition, so that a cut is felt however soon the line is mended.
    cuts: watch::Sender<()>,
    trap: Mutex<Option<Trap>>,
}

impl Line {
    pub(super) async fn open() -> io::Result<Arc<Self>> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
        let line = Arc::new(Self {
            address: listener.local_addr()?,
            exchange: watch::Sender::new(None),
            condition: watch::Sender::new(Condition::Sound),
            cuts: watch::Sender::new(()),
            trap: Mutex::default(),
        });
        let serving = line.clone();
        tokio::spawn(async move {
            while let Ok((client, _)) = listener.accept().await {
                tokio::spawn(serving.clone().relay(client));
            }
        });
        Ok(line)
    }

    pub fn set(&self, condition: Condition) {
        self.condition.send_replace(condition);
        if condition == Condition::Cut {
            self.cuts.send_replace(());
        }
    }

    pub fn lay(&self, trap: Trap) {
        *self.trap.lock() = Some(trap);
    }

    pub(super) fn address(&self) -> SocketAddr {
        self.address
    }

    pub(super) fn lead_to(&self, exchange: Option<SocketAddr>) {
        self.exchange.send_replace(exchange);
    }

    async fn relay(self: Arc<Self>, mut client: TcpStream) -> io::Result<()> {
        let mut cuts = self.cuts.subscribe();
        let address = self.exchange.borrow().filter(|_| *self.condition.borrow() != Condition::Cut);
        let mut exchange = TcpStream::connect(address.ok_or(io::ErrorKind::NotConnected)?).await?;
        client.set_nodelay(true)?;
        exchange.set_nodelay(true)?;
        let ((from_client, to_client), (from_exchange, to_exchange)) = (client.split(), exchange.split());
        tokio::select! {
            biased;
            _ = cuts.changed() => Ok(()),
            ended = self.carry(from_client, to_exchange, &[Condition::Sound, Condition::OneWay]) => ended,
            ended = self.carry(from_exchange, to_client, &[Condition::Sound]) => ended,
        }
    }

    async fn carry(&self, mut from: ReadHalf<'_>, mut to: WriteHalf<'_>, passable: &[Condition]) -> io::Result<()> {
        let (mut condition, mut buffer) = (self.condition.subscribe(), vec![0; 64 * 1024]);
        loop {
            let read = from.read(&mut buffer).await?;
            match self.trap.lock().take_if(|trap| trap.is_sprung_by(&buffer[..read])) {
                Some(Trap::LoseUpdate) => continue,
                Some(Trap::HoldAnswer) => self.set(Condition::OneWay),
                Some(Trap::HoldCommand) => self.set(Condition::Silent),
                None => {}
            }
            condition.wait_for(|now| passable.contains(now)).await.map_err(io::Error::other)?;
            if read == 0 {
                return Ok(());
            }
            to.write_all(&buffer[..read]).await?;
        }
    }
}

impl Trap {
    /// The exchange's frames are neither masked nor compressed, and over loopback a small one comes in one piece.
    fn is_sprung_by(self, bytes: &[u8]) -> bool {
        let frame = match self {
            Self::LoseUpdate => r#"{"type":"update""#,
            Self::HoldAnswer => r#"{"type":"answer""#,
            // A client's frames are masked, but only a command is a text of over 125 bytes.
            Self::HoldCommand => return bytes.starts_with(&[0x81, 0xFE]),
        };
        String::from_utf8_lossy(bytes).contains(frame)
    }
}
