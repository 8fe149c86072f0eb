//! What the robot coordinator lists next, so that something is always about to start.

use chrono::TimeDelta;
use ringside_rules::{Asset, Definition, Instant, Kind, Parties, Session, Stage};

use crate::{cast::Roster, catalogue, dice::Dice, goods::GOODS};

/// Between one start and the next. A session lasts about 20 minutes, so four or five run at once.
const GAP: TimeDelta = TimeDelta::minutes(4);
const SOON: TimeDelta = TimeDelta::minutes(15);
const UPCOMING: usize = 2;
const MOST_OPEN: usize = 12;
/// A session stays in the snapshot until its deal is finished. At this many the programme rests until a reset.
const MOST_KEPT: usize = 2_000;

/// Whether the practice market listed it, and not a person playing the coordinator.
pub(crate) fn is_own(asset: &Asset) -> bool {
    GOODS.iter().any(|good| good.describes(asset))
}

/// `None` while the programme is full. `sessions` are all that a coordinator sees.
pub(crate) fn next_listing(sessions: &[&Session], roster: &Roster, now: Instant) -> Option<Definition> {
    let is_open = |session: &&&Session| session.stage() != Stage::Closed && is_own(session.asset());
    let open: Vec<&Session> = sessions.iter().filter(is_open).copied().collect();
    let upcoming: Vec<_> =
        open.iter().filter_map(|session| start_of(session)).filter(|at| (now..now + SOON).contains(at)).collect();
    if upcoming.len() >= UPCOMING || open.len() >= MOST_OPEN || sessions.len() >= MOST_KEPT {
        return None;
    }
    let start = upcoming.into_iter().fold(now, Ord::max) + GAP;
    let whole_minute = start - TimeDelta::milliseconds(start.millis().rem_euclid(60_000));

    // Nobody but its two firms could watch a direct session.
    let exercises = catalogue().into_iter().map(|entry| entry.exercise).filter(|it| it.kind != Kind::Direct);
    let choices = exercises.flat_map(|exercise| exercise.goods().into_iter().map(move |good| (exercise, good)));
    let dice = Dice::new(roster.seed).on(whole_minute);
    let (exercise, good) = choices.min_by_key(|(exercise, good)| {
        let same_product = open.iter().filter(|session| session.asset().product == good.product).count();
        let same_kind = open.iter().filter(|session| session.asset().kind == exercise.kind).count();
        (same_product, same_kind, dice.on((exercise.ring, exercise.kind, exercise.variant, good.product)).index(1000))
    })?;
    let firm = roster.robots[dice.index(roster.robots.len())].firm.clone();
    let parties = if exercise.kind.is_single() { Parties::Initiator { firm } } else { Parties::Anyone };
    Some(exercise.definition(good, parties, whole_minute))
}

/// When a session that is waiting will start. An outcry starts soon after its entry deadline.
fn start_of(session: &Session) -> Option<Instant> {
    let progress = session.progress();
    let is_waiting = progress.stage == Stage::Scheduled && progress.suspension.is_none();
    is_waiting.then(|| progress.schedule.entry_deadline.unwrap_or(progress.schedule.start()))
}
