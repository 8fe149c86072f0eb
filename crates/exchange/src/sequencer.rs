//! The one thread that puts everything in order. Whatever arrives during one commit shares the next.

use std::{sync::Arc, thread};

use chrono::TimeDelta;
use ringside_protocol::{Bye, Problem};
use ringside_rules::Instant;
use tokio::{
    runtime::Runtime,
    sync::{mpsc, oneshot, watch},
    time::sleep,
};

use crate::{
    Clock,
    floor::{ALIVE_EVERY, Floor},
    store::{PULSE, StoreError},
};

const QUEUE: usize = 1_024;
const JOBS_PER_COMMIT: usize = 256;
/// A sequencer that did not run for this long was as good as down: its machine slept or its disk hung.
const STALL: TimeDelta = TimeDelta::seconds(5);

type Job = Box<dyn FnOnce(&mut Floor) + Send>;

/// Why the sequencer ended, once it has: `None` inside for a clean stop. The channel closes when its
/// thread is gone and the folder is free.
pub(crate) type Ending = watch::Receiver<Option<Arc<StoreError>>>;

#[derive(Clone)]
pub(crate) struct Sequencer {
    jobs: mpsc::Sender<Job>,
}

impl Sequencer {
    /// Runs until `stop` changes or is dropped, or the store fails.
    pub(crate) fn start(floor: Floor, clock: Clock, stop: watch::Receiver<()>) -> std::io::Result<(Self, Ending)> {
        let (jobs, queue) = mpsc::channel(QUEUE);
        let (report, ending) = watch::channel(None);
        let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
        thread::Builder::new().name("sequencer".into()).spawn(move || {
            let mut running = Running::new(floor, clock);
            match running.run(&runtime, queue, stop) {
                Ok(()) => running.floor.close(&Bye::Stopping),
                Err(failure) => {
                    tracing::error!(cause = %failure, "the exchange has stopped acknowledging");
                    running.floor.close(&Bye::StoreFailed);
                    report.send_replace(Some(Arc::new(failure)));
                }
            }
        })?;
        Ok((Self { jobs }, ending))
    }

    /// Queues work that says what it has to say through the floor's streams.
    pub(crate) async fn send(&self, work: impl FnOnce(&mut Floor) + Send + 'static) -> Result<(), Problem> {
        self.jobs.send(Box::new(work)).await.map_err(|_| Problem::Unavailable)
    }

    /// Does the work, and returns its result once that is durable.
    pub(crate) async fn call<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Floor) -> Result<T, Problem> + Send + 'static,
    ) -> Result<T, Problem> {
        let (reply, result) = oneshot::channel();
        self.send(move |floor| {
            let done = work(floor);
            floor.after_commit(move || drop(reply.send(done)));
        })
        .await?;
        result.await.map_err(|_| Problem::Unavailable)?
    }
}

struct Running {
    floor: Floor,
    clock: Clock,
    /// The clock's last reading, and how much of that came from moving it by hand.
    read: (Instant, TimeDelta),
}

impl Running {
    fn new(mut floor: Floor, clock: Clock) -> Self {
        clock.not_before(floor.now());
        let read = clock.read();
        floor.reopen(read.0);
        Self { floor, clock, read }
    }

    /// Only the waiting is done within `runtime`, since the store blocks.
    fn run(
        &mut self,
        runtime: &Runtime,
        mut jobs: mpsc::Receiver<Job>,
        mut stop: watch::Receiver<()>,
    ) -> Result<(), StoreError> {
        let mut moved = self.clock.watch();
        let mut batch: Vec<Job> = Vec::new();
        loop {
            self.keep_time();
            for job in batch.drain(..) {
                job(&mut self.floor);
                self.keep_time();
            }
            self.floor.commit()?;
            self.floor.tend_checkpoint(false)?;
            let stopping = runtime.block_on(async {
                tokio::select! {
                    biased;
                    _ = stop.changed() => true,
                    1.. = jobs.recv_many(&mut batch, JOBS_PER_COMMIT) => false,
                    _ = moved.changed() => false,
                    () = self.next_wake() => false,
                    () = sleep(PULSE), if self.floor.needs_pulse() => false,
                }
            });
            if stopping {
                break;
            }
        }
        self.keep_time();
        self.floor.mark_alive()?;
        self.floor.commit()?;
        self.floor.tend_checkpoint(true)
    }

    fn keep_time(&mut self) {
        let (before, shift_before) = std::mem::replace(&mut self.read, self.clock.read());
        let (now, shift) = self.read;
        let unattended = (now - before) - (shift - shift_before);
        if unattended > STALL {
            tracing::warn!(
                seconds = unattended.num_seconds(),
                "the exchange stood still; running sessions get that time back"
            );
            self.floor.recover(now - unattended, now);
        } else {
            self.floor.pass_to(now);
        }
    }

    fn next_wake(&self) -> impl Future<Output = ()> + use<> {
        let heartbeat = self.floor.now() + ALIVE_EVERY;
        let wait = self.clock.wait_until(self.floor.next_deadline().map_or(heartbeat, |due| due.min(heartbeat)));
        async move {
            match wait {
                Some(wait) => sleep(wait).await,
                None => std::future::pending().await,
            }
        }
    }
}
