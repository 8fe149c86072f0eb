//! Where an order stands, what takes the lead, and what each ceiling gets.

use ringside_rules::*;

use crate::{
    special::fuel_cards,
    story::{Story, read},
};

fn lead(story: &Story, firm: &str, step: &str) -> Lead {
    story.session.lead(story.order(firm), read(step))
}

fn past(rival: &str, price: &str) -> Lead {
    Lead::At { price: read(price), rival: Some(rival.into()) }
}

/// The session as a firm's terminal has it.
fn seen_by(story: &Story, firm: &str) -> Story {
    Story { session: Session::from_view(story.session.view(&Viewer::Firm(firm.into()))), now: story.now }
}

fn wheat() -> Story {
    let mut story = Story::new("ro-general", Kind::Ceiling);
    story.partial("i", 500, "").partial("a", 150, "989").total("b", 200, "996").total("c", 300, "1004");
    story.partial("d", 250, "1010").partial("e", 500, "1018");
    story
}

#[test]
fn second_place_gets_what_the_first_leaves() {
    let mut story = Story::new("md-petroleum", Kind::DeltaT);
    story.partial("i", 100, "1100").partial("a", 100, "1000").total("b", 60, "950");
    let outlook = story.session.outlook(story.order("a"));
    assert_eq!(outlook, Some(Outlook { place: 2, of: 2, would_trade: read("40"), leads: false }));
    assert_eq!(lead(&story, "a", "10"), past("b", "940"));
    assert_eq!(lead(&story, "a", "0.2"), past("b", "949"), "a step is at least one tick");
    assert_eq!(lead(&story, "b", "10"), Lead::Held);
}

#[test]
fn a_tie_goes_to_the_older_order() {
    let mut story = Story::new("md-petroleum", Kind::DeltaT);
    story.partial("i", 100, "1100").partial("a", 100, "1000").partial("b", 100, "1000");
    assert_eq!((lead(&story, "a", "1"), lead(&story, "b", "1")), (Lead::Held, past("a", "999")));
}

#[test]
fn a_total_order_too_large_to_trade_is_no_rival_and_cannot_lead() {
    let mut story = Story::new("md-petroleum", Kind::DeltaT);
    story.partial("i", 100, "1100").total("a", 150, "900").partial("b", 100, "1000");
    assert_eq!((lead(&story, "a", "1"), lead(&story, "b", "1")), (Lead::OutOfReach, Lead::Held));
    let outlook = story.session.outlook(story.order("b"));
    assert_eq!(outlook, Some(Outlook { place: 2, of: 2, would_trade: read("100"), leads: true }));
}

#[test]
fn the_lead_in_delta_t_also_meets_the_initiators_price() {
    let mut story = Story::new("md-petroleum", Kind::DeltaT);
    story.partial("i", 100, "950").partial("a", 100, "1000").partial("b", 100, "1020");
    assert_eq!(lead(&story, "a", "1"), Lead::At { price: read("950"), rival: None });
    assert_eq!(lead(&story, "b", "1"), past("a", "950"));
}

#[test]
fn no_price_leads_past_the_smallest_one() {
    let mut story = Story::new("ro-general", Kind::Ceiling);
    story.partial("i", 100, "").partial("a", 100, "1").partial("b", 100, "5");
    assert_eq!(lead(&story, "b", "1"), Lead::OutOfReach);
}

#[test]
fn a_step_too_large_for_the_price_gives_way_to_the_tick() {
    let mut story = Story::new("ro-general", Kind::Ceiling);
    story.partial("i", 100, "").partial("a", 100, "7").partial("b", 100, "8");
    assert_eq!(lead(&story, "b", "10"), past("a", "6"));
}

#[test]
fn a_greater_fuel_discount_leads_at_the_same_price() {
    let mut story = Story::of(fuel_cards("ro-petroleum", Kind::Ceiling));
    story.partial("i", 100, "").total("a", 100, "1000").total("b", 100, "1050").total("c", 100, "990");
    story.improve("a", "980");
    assert_eq!((lead(&story, "b", "1"), lead(&story, "c", "1")), (past("a", "980"), past("a", "979")));
}

#[test]
fn a_bidders_outlook_does_not_depend_on_the_secret_ceiling() {
    let mut story = wheat();
    let terminal = seen_by(story.improve("i", "990"), "d");
    assert_eq!(terminal.session.outlook(terminal.order("d")).map(|it| it.would_trade), Some(read("150")));
}

#[test]
fn a_sealed_order_has_no_place_until_the_opening() {
    let mut story = Story::new("ro-general", Kind::Outcry);
    story.partial("i", 100, "").partial("a", 100, "1000").partial("b", 100, "990");
    let place = |terminal: Story| terminal.session.outlook(terminal.order("a")).map(|outlook| outlook.place);
    assert_eq!(place(seen_by(&story, "a")), None);
    assert_eq!(place(seen_by(story.at("10:00:00"), "a")), Some(2));
}

#[test]
fn the_ladder_adds_up_and_passes_over_a_total_order() {
    let story = wheat();
    let rungs = story.session.ladder(story.order("i"));
    let rung = |order: &str, outcome, quantity, value, mean| Rung {
        order: order.into(),
        outcome,
        quantity: read(quantity),
        value: read(value),
        mean_price: Some(read(mean)),
    };
    let taken = |quantity| RungOutcome::Taken { quantity: read(quantity) };
    let expected = [
        rung("a", taken("150"), "150", "148350", "989"),
        rung("b", taken("200"), "350", "347550", "993"),
        rung("c", RungOutcome::PassedOver { left: read("150") }, "350", "347550", "993"),
        rung("d", taken("150"), "500", "499050", "998.10"),
        rung("e", RungOutcome::NotNeeded, "500", "499050", "998.10"),
    ];
    assert_eq!(rungs, expected);
}

#[test]
fn the_covering_ceiling_buys_all_that_the_ladder_promised() {
    let mut story = wheat();
    assert_eq!(story.session.covering_ceiling(story.order("i")), Some(read("1010")));
    story.improve("i", "1010").run_out();
    assert_eq!((story.order("i").status, story.order("i").traded_value), (Status::Filled, read("499050")));
}

#[test]
fn no_ceiling_covers_a_total_order_that_nobody_can_fill_alone() {
    let mut story = Story::new("ro-general", Kind::Ceiling);
    story.total("i", 500, "").partial("a", 300, "990").partial("b", 300, "995");
    assert_eq!(story.session.covering_ceiling(story.order("i")), None);
}
