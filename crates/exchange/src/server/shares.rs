//! Each caller's share of the server, so that one who floods or stalls uses up only their own.

use std::{
    collections::HashMap,
    hash::Hash,
    net::{IpAddr, Ipv6Addr},
    sync::Arc,
    time::{Duration, Instant},
};

use parking_lot::Mutex;
use ringside_protocol::Problem;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

/// How far ahead of its rate an address may run.
const BURST: Duration = Duration::from_secs(10);
/// Callers who hold nothing are forgotten once there are this many in all.
const REMEMBERED: usize = 8_192;

/// What one address may ask over HTTP. An open stream counts for neither.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    pub connections_per_address: u32,
    pub requests_per_second: u32,
}

impl Default for Limits {
    fn default() -> Self {
        Self { connections_per_address: 256, requests_per_second: 500 }
    }
}

/// One machine may have a whole IPv6 /64 to itself.
pub(super) fn network(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
        address => address,
    }
}

/// So many at once in all, and so many for each caller.
pub(super) struct Seats<Caller> {
    all: Arc<Semaphore>,
    each: usize,
    own: Mutex<HashMap<Caller, Arc<Semaphore>>>,
}

/// Given back when it is dropped.
pub(super) type Seat = [OwnedSemaphorePermit; 2];

impl<Caller: Eq + Hash> Seats<Caller> {
    pub(super) fn new(all: usize, each: usize) -> Self {
        Self { all: Arc::new(Semaphore::new(all)), each, own: Mutex::default() }
    }

    fn own(&self, caller: Caller) -> Arc<Semaphore> {
        let mut own = self.own.lock();
        if own.len() >= REMEMBERED {
            own.retain(|_, seats| Arc::strong_count(seats) > 1);
        }
        own.entry(caller).or_insert_with(|| Arc::new(Semaphore::new(self.each))).clone()
    }

    pub(super) fn try_take(&self, caller: Caller) -> Option<Seat> {
        Some([self.own(caller).try_acquire_owned().ok()?, self.all.clone().try_acquire_owned().ok()?])
    }

    /// A caller waits for their own seats first, and so never queues more than their share ahead of others.
    pub(super) async fn take(&self, caller: Caller) -> Result<Seat, Problem> {
        let own = self.own(caller).acquire_owned().await.map_err(|_| Problem::Unavailable)?;
        Ok([own, self.all.clone().acquire_owned().await.map_err(|_| Problem::Unavailable)?])
    }
}

pub(super) struct Rate {
    cost: Duration,
    paid_until: Mutex<HashMap<IpAddr, Instant>>,
}

impl Rate {
    pub(super) fn new(per_second: u32) -> Self {
        Self { cost: Duration::from_secs(1) / per_second.max(1), paid_until: Mutex::default() }
    }

    /// A request that is refused costs nothing.
    pub(super) fn admit(&self, from: IpAddr, now: Instant) -> Result<(), Problem> {
        let mut callers = self.paid_until.lock();
        if callers.len() >= REMEMBERED {
            callers.retain(|_, paid_until| *paid_until > now);
        }
        let paid_until = callers.entry(network(from)).or_insert(now);
        let next = now.max(*paid_until) + self.cost;
        if next > now + BURST {
            return Err(Problem::Throttled { retry_in_seconds: 1 });
        }
        *paid_until = next;
        Ok(())
    }
}

#[cfg(test)]
mod faults {
    use super::*;

    #[test]
    fn an_address_has_its_burst_and_then_its_rate() {
        let (rate, start) = (Rate::new(5), Instant::now());
        let admitted = |from: &str, after| {
            (0..100).filter(|_| rate.admit(from.parse().unwrap(), start + Duration::from_secs(after)).is_ok()).count()
        };
        assert_eq!(admitted("2001:db8::1", 0), 50);
        assert_eq!(admitted("2001:db8::2", 0), 0, "the same network");
        assert_eq!(admitted("2001:db8:0:1::1", 0), 50);
        assert_eq!(admitted("2001:db8::1", 2), 10);
        assert_eq!(admitted("2001:db8::1", 1_000), 50);
    }
}
