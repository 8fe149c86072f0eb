//! The line between the exchange and the window. It notes when each quantity of the marked order leaves the exchange.

use std::{
    io::{self, Read, Write},
    net::{Ipv4Addr, Shutdown, SocketAddr, TcpListener, TcpStream},
    sync::mpsc::{self, Receiver, Sender},
    thread,
};

use anyhow::Result;
use ringside_rules::OrderId;

use super::wall_clock;

const QUANTITY: &str = r#""quantity":""#;
/// More than lies between an order's id and the end of its quantity.
const OVERLAP: usize = 256;

pub(super) struct Tap {
    pub(super) address: SocketAddr,
    sent: Receiver<(u32, f64)>,
}

impl Tap {
    pub(super) fn open(exchange: SocketAddr, marked: &OrderId) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        let (address, id) = (listener.local_addr()?, format!(r#""id":"{marked}""#));
        let (notes, sent) = mpsc::channel();
        thread::spawn(move || {
            for window in listener.incoming().flatten() {
                if let Err(error) = join(window, exchange, id.clone(), notes.clone()) {
                    eprintln!("the exchange could not be reached: {error}");
                }
            }
        });
        Ok(Self { address, sent })
    }

    /// Each quantity that has passed since the last call, and when.
    pub(super) fn take(&self) -> Vec<(u32, f64)> {
        let mut sent: Vec<_> = self.sent.try_iter().collect();
        sent.dedup_by_key(|(quantity, _)| *quantity);
        sent
    }
}

fn join(window: TcpStream, exchange: SocketAddr, id: String, notes: Sender<(u32, f64)>) -> io::Result<()> {
    let exchange = TcpStream::connect(exchange)?;
    window.set_nodelay(true)?;
    exchange.set_nodelay(true)?;
    let (mut from, mut to) = (window.try_clone()?, exchange.try_clone()?);
    thread::spawn(move || {
        let _ended_either_way = io::copy(&mut from, &mut to);
        to.shutdown(Shutdown::Both)
    });
    thread::spawn(move || {
        let _ended_either_way = listen(&exchange, &window, &id, &notes);
        window.shutdown(Shutdown::Both)
    });
    Ok(())
}

fn listen(mut exchange: &TcpStream, mut window: &TcpStream, id: &str, notes: &Sender<(u32, f64)>) -> Result<()> {
    let (mut bytes, mut kept) = (vec![0; 256 * 1024], 0);
    loop {
        let end = kept + exchange.read(&mut bytes[kept..])?;
        let at = wall_clock();
        if end == kept {
            return Ok(());
        }
        window.write_all(&bytes[kept..end])?;
        // What is not text is the head of a frame.
        for text in bytes[..end].utf8_chunks().map(|chunk| chunk.valid()).filter(|text| text.contains(id)) {
            for quantity in text.split(id).skip(1).filter_map(first_quantity) {
                notes.send((quantity, at))?;
            }
        }
        kept = end.min(OVERLAP);
        bytes.copy_within(end - kept..end, 0);
    }
}

fn first_quantity(text: &str) -> Option<u32> {
    text.split_once(QUANTITY)?.1.split_once('"')?.0.parse().ok()
}
