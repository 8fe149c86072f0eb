//! The coordinator's hand on a session, and outages.

use ringside_rules::*;

use crate::story::{Story, read, schedule, steps, time};

fn suspend() -> Direction {
    Direction::Suspend { reason: "Verificare tehnică".into() }
}

fn resume() -> Direction {
    Direction::Resume { reason: "Verificare încheiată".into() }
}

fn cancel() -> Direction {
    Direction::Cancel { reason: "Cerere retrasă".into() }
}

/// Δt runs from 10:30:00 to 10:32:00 for 60 t.
fn running_delta_t(ring: &str) -> Story {
    let mut story = Story::new(ring, Kind::DeltaT);
    story.partial("i", 100, "1000").partial("a", 60, "990").partial("b", 100, "1050").at("10:30:00");
    story
}

/// At 10:30:00 the first price, 990, is announced, and `a` counts as raised.
fn running_auction(ring: &str) -> Story {
    let mut story = Story::new(ring, Kind::Outcry);
    story.partial("i", 100, "1000").partial("a", 100, "990").partial("b", 100, "1050").at("10:30:00");
    story
}

fn outage(story: &mut Story, from: &str, to: &str) {
    story.at(from).session.recover(time(from), time(to));
    story.at(to);
}

#[test]
fn a_suspension_stops_delta_t_which_then_starts_again_in_full() {
    let mut story = running_delta_t("md-petroleum");
    story.at("10:31:59").direct(suspend()).unwrap();
    assert_eq!(story.at("10:41:00").reprice("b", "980"), Err("suspended"));
    story.at("10:41:59").direct(resume()).unwrap();
    assert_eq!(story.session.progress().schedule.closing, Some(time("11:10:00")));
    assert_eq!(story.run_out().trades(), ["10:43:59 a 60 @ 990"]);
    assert_eq!(story.session.progress().closed_at, Some(time("11:25:00")));
}

#[test]
fn suspending_and_resuming_need_a_reason_and_alternate() {
    let mut story = running_delta_t("md-petroleum");
    let no_reason = Direction::Suspend { reason: " ".into() };
    assert_eq!(story.direct(no_reason), Err(AssetFault::Missing { field: AssetField::Reason }));
    assert_eq!(story.direct(resume()), Err(AssetFault::NotSuspended));
    story.direct(suspend()).unwrap();
    assert_eq!(story.direct(suspend()), Err(AssetFault::Suspended));
    assert_eq!(story.direct(Direction::Skip { leave_seconds: 0 }), Err(AssetFault::Suspended));
}

#[test]
fn the_fifteen_idle_minutes_keep_what_was_left_of_them() {
    let mut story = Story::new("ro-general", Kind::Ceiling);
    story.partial("i", 100, "1000").at("10:40:00").direct(suspend()).unwrap();
    story.at("11:40:00").direct(resume()).unwrap();
    assert_eq!(story.at("11:44:59").session.stage(), Stage::Free);
    assert_eq!(story.at("11:45:00").session.stage(), Stage::Closing);
}

#[test]
fn a_validity_does_not_move_with_a_suspension() {
    let mut story = Story::new("ro-emissions", Kind::DeltaT);
    let offer = story.partial("i", 100, "1000").entry("a", 100, "990", Attribute::Partial);
    story.enter(Entry { valid_until: Some(time("10:35:00")), ..offer }).unwrap();
    story.at("10:31:00").direct(suspend()).unwrap();
    story.at("10:40:00").direct(resume()).unwrap();
    assert_eq!(story.order("a").status, Status::Expired);
    assert!(story.run_out().trades().is_empty());
}

#[test]
fn an_outage_costs_nobody_their_turn() {
    let mut story = running_delta_t("md-petroleum");
    outage(&mut story, "10:31:50", "12:31:50");
    story.at("12:33:49").improve("b", "980");
    assert_eq!(story.run_out().trades(), ["12:35:49 b 100 @ 980"]);
}

#[test]
fn after_an_outage_the_auction_clock_and_the_seventy_seconds_start_again() {
    let mut auction = running_auction("ro-general");
    outage(&mut auction, "10:30:14", "10:50:00");
    assert_eq!(auction.session.next_deadline(), Some(time("10:50:15")));

    let mut double = Story::new("ro-petroleum", Kind::DoubleOutcry);
    outage(&mut double, "10:31:09", "10:50:00");
    assert_eq!(double.session.next_deadline(), Some(time("10:51:10")));
}

#[test]
fn an_outage_moves_a_scheduled_session_only_if_it_covers_its_start_or_entry_deadline() {
    let mut story = Story::new("ro-general", Kind::Outcry);
    outage(&mut story, "08:10:00", "08:20:00");
    assert_eq!(story.session.progress().schedule.entry_deadline, Some(time("09:00:00")));
    outage(&mut story, "08:50:00", "09:20:00");
    assert_eq!(story.session.progress().schedule.entry_deadline, Some(time("09:30:00")));
    outage(&mut story, "10:00:00", "10:45:00");
    assert_eq!(story.session.progress().schedule.free, time("11:15:00"));
    assert_eq!(story.session.stage(), Stage::Opening);
}

#[test]
fn a_cancelled_session_keeps_its_trades_and_frees_untraded_orders() {
    let mut story = running_delta_t("md-petroleum");
    story.at("10:33:00").improve("b", "1000").direct(cancel()).unwrap();
    assert_eq!(story.run_out().trades(), ["10:32:00 a 60 @ 990"]);
    assert_eq!((story.order("b").status, story.order("b").guarantee()), (Status::Expired, Money::ZERO));
    assert_eq!(story.order("i").guarantee(), read("2000"));
    assert_eq!(story.direct(cancel()), Err(AssetFault::NotNow { stage: Stage::Closed }));
}

#[test]
fn cancelling_an_outcry_unseals_nothing() {
    let mut story = Story::new("ro-produce", Kind::Outcry);
    story.partial("i", 100, "1000").partial("a", 100, "990").direct(cancel()).unwrap();
    let seen = story.session.view(&Viewer::Firm("b".into())).orders;
    assert!(matches!(seen[..], [OrderView::Unquoted { .. }]), "{seen:?}");
}

#[test]
fn hours_change_only_before_the_start_and_only_to_the_future() {
    let mut story = Story::new("ro-general", Kind::Outcry);
    let opening =
        |at| Direction::Reschedule { schedule: Schedule { opening: Some(time(at)), ..schedule(Kind::Outcry) } };
    assert_eq!(story.direct(opening("08:59:59")), Err(AssetFault::InThePast));
    assert_eq!(story.direct(opening("10:30:01")), Err(AssetFault::StagesOutOfOrder));
    story.direct(opening("10:20:00")).unwrap();
    story.at("09:20:00").partial("i", 100, "");
    assert_eq!(story.at("10:20:00").direct(opening("10:25:00")), Err(AssetFault::NotNow { stage: Stage::Opening }));
}

#[test]
fn only_petroleum_moves_its_entry_deadline_later_as_far_as_the_opening() {
    let move_to = |at| Direction::MoveEntryDeadline { to: time(at) };
    let not_taken = Err(AssetFault::NotTaken { field: AssetField::EntryDeadline });
    assert_eq!(Story::new("ro-general", Kind::Outcry).direct(move_to("09:30:00")), not_taken);

    let mut story = Story::new("ro-petroleum", Kind::Outcry);
    assert_eq!(story.direct(move_to("08:30:00")), Err(AssetFault::BadEntryDeadline));
    assert_eq!(story.direct(move_to("10:00:01")), Err(AssetFault::BadEntryDeadline));
    story.direct(move_to("09:30:00")).unwrap();
    story.at("09:30:00").partial("i", 100, "").partial("a", 100, "990");
    assert_eq!(story.at("09:30:00.001").reprice("a", "980"), Err("change_not_allowed"));
}

#[test]
fn new_steps_leave_the_price_announced_and_set_the_next() {
    let mut story = running_auction("ro-general");
    let announced = |story: &Story| story.session.progress().running_auction().map(|auction| auction.price);
    story.direct(Direction::SetSteps { steps: steps("20", "8", "1") }).unwrap();
    assert_eq!(announced(&story), Some(read("990")));
    story.send("b", &Command::Raise { order: "b".into(), price: read("990") }).unwrap();
    assert_eq!(announced(&story), Some(read("970")));
    assert_eq!(announced(story.at("10:30:15")), Some(read("982")));
}

#[test]
fn only_fruit_and_vegetables_change_the_final_step_during_the_auction() {
    let finer = || Direction::SetSteps { steps: steps("10", "5", "2") };
    assert_eq!(running_auction("ro-general").direct(finer()), Err(AssetFault::FinalStepLocked));
    assert_eq!(running_auction("ro-produce").direct(finer()), Ok(()));
    let level = Direction::SetSteps { steps: steps("5", "5", "1") };
    assert_eq!(running_auction("ro-produce").direct(level), Err(AssetFault::BadSteps));
}

#[test]
fn a_skip_brings_the_next_deadline_near_and_the_later_ones_with_it() {
    let mut story = running_delta_t("md-petroleum");
    story.direct(Direction::Skip { leave_seconds: 5 }).unwrap();
    assert_eq!(story.session.progress().schedule.closing, Some(time("10:58:05")));
    story.direct(Direction::Skip { leave_seconds: 60 }).unwrap();
    assert_eq!(story.run_out().trades(), ["10:30:05 a 60 @ 990"], "a skip never puts a deadline off");
}

#[test]
fn skips_walk_an_outcry_through_its_entry_deadline_and_every_stage() {
    let mut story = Story::new("ro-general", Kind::Outcry);
    story.partial("i", 100, "1000").partial("a", 100, "990");
    for stage in [Stage::Scheduled, Stage::Opening, Stage::Free, Stage::Closing, Stage::Closed] {
        story.direct(Direction::Skip { leave_seconds: 0 }).unwrap();
        assert_eq!((story.session.stage(), story.session.takes_entries(story.now)), (stage, false));
    }
    assert_eq!(story.trades(), ["08:00:00 a 100 @ 990"]);
}
