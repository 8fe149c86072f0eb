//! Getting a stream, and getting another whenever it ends.

use std::{sync::Arc, time::Duration};

use futures_util::{StreamExt, stream::FuturesUnordered};
use ringside_protocol::{Bye, Problem};
use tokio::time::{Instant as Monotonic, sleep, sleep_until};

use super::{
    SignOutCause, StaleCause, Status,
    connection::{self, Connection},
    shared::Shared,
};
use crate::{RequestError, endpoint::Socket};

const SHORTEST_PAUSE: Duration = Duration::from_millis(50);
/// A new attempt starts this often even while earlier ones hang, so the network's return is seen within 2 s.
const LONGEST_PAUSE: Duration = Duration::from_secs(1);
const MOST_ATTEMPTS: usize = 8;
/// Coming straight back would only push out another of this person's streams.
const REPLACED_PAUSE: Duration = Duration::from_secs(15);
/// No other attempt is made meanwhile, so it is under 2 s too. Doubled each time that it proves too short, as for a
/// large snapshot on a slow line.
const FIRST_SNAPSHOT_LIMIT: Duration = Duration::from_millis(1_500);
const LAST_SNAPSHOT_LIMIT: Duration = Duration::from_secs(120);

pub(super) async fn keep_connected(shared: Arc<Shared>) {
    let mut snapshot_limit = FIRST_SNAPSHOT_LIMIT;
    let mut pause = SHORTEST_PAUSE;
    while let Some((mut socket, round_trip)) = dial(&shared).await {
        let began = Monotonic::now();
        let cause = match connection::begin(&shared, &mut socket, round_trip, snapshot_limit).await {
            Ok(()) => {
                snapshot_limit = FIRST_SNAPSHOT_LIMIT.max(began.elapsed() * 2);
                Connection::follow(&shared, socket).await
            }
            Err(StaleCause::Silent) => {
                snapshot_limit = LAST_SNAPSHOT_LIMIT.min(snapshot_limit * 2);
                StaleCause::Silent
            }
            Err(cause) => cause,
        };
        tracing::info!(?cause, user = %shared.account.user(), "the stream ended");
        pause = if began.elapsed() > LONGEST_PAUSE { SHORTEST_PAUSE } else { LONGEST_PAUSE.min(pause * 2) };
        let replaced = cause == StaleCause::Dismissed { reason: Bye::Replaced };
        // Even after `signed_out`: the next attempt learns it for certain, and clears the vault or asks the token source.
        doubt(&shared, cause);
        sleep(if replaced { REPLACED_PAUSE } else { pause }).await;
    }
    shared.set_status(Status::SignedOut { cause: SignOutCause::Revoked });
}

/// A stream and how long it took to open; `None` once signed out.
async fn dial(shared: &Shared) -> Option<(Socket, Duration)> {
    let mut attempts = FuturesUnordered::new();
    let (mut made, mut pause, mut next) = (0_usize, SHORTEST_PAUSE, Monotonic::now());
    loop {
        tokio::select! {
            () = sleep_until(next), if attempts.len() < MOST_ATTEMPTS => {
                attempts.push(attempt(shared, made));
                made = made.wrapping_add(1);
                next = Monotonic::now() + LONGEST_PAUSE;
            }
            Some(result) = attempts.next() => {
                match result {
                    Ok(opened) => return Some(opened),
                    Err(RequestError::Declined { problem: Problem::SignedOut }) => return None,
                    Err(RequestError::Declined { problem: Problem::TotpEnrolmentRequired }) => {
                        shared.set_status(Status::MustEnrol);
                    }
                    Err(error) => doubt(shared, StaleCause::Unreachable { error }),
                }
                pause = LONGEST_PAUSE.min(pause * 2);
                next = next.min(Monotonic::now() + pause);
            }
        }
    }
}

async fn attempt(shared: &Shared, number: usize) -> Result<(Socket, Duration), RequestError> {
    let server = shared.account.endpoint().index(number);
    let open = |token| async move {
        let started = Monotonic::now();
        let socket = shared.account.endpoint().open_stream(server, &token).await?;
        Ok((socket, started.elapsed()))
    };
    shared.account.authorised(open).await
}

fn doubt(shared: &Shared, cause: StaleCause) {
    let has_picture = shared.state.read().picture.is_some();
    shared.set_status(if has_picture { Status::Stale { cause } } else { Status::Connecting { cause: Some(cause) } });
}
