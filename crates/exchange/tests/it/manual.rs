//! `docs/protocol.md` leaves nothing out, and its frames are real ones.

use ringside_protocol::{Action, Bye, Change, ClientFrame, Outcome, Query, ServerFrame};
use ringside_rules::Command;

use crate::schema::{self, routes, variants};

const MANUAL: &str = include_str!("../../../../docs/protocol.md");

#[test]
fn it_names_every_route_and_message() {
    let frames = [variants::<ClientFrame>(), variants::<ServerFrame>(), variants::<Bye>(), variants::<Change>()];
    let requests = [variants::<Action>(), variants::<Command>(), variants::<Outcome>(), variants::<Query>()];
    let names = frames.into_iter().chain(requests).flatten().map(|name| format!("`{name}`"));
    let missing: Vec<_> = names.chain(routes()).filter(|name| !MANUAL.contains(name)).collect();
    assert_eq!(missing, [""; 0]);
}

#[test]
fn its_frames_can_be_read() {
    let frames: Vec<_> = MANUAL.lines().filter(|line| line.starts_with('{')).collect();
    assert!(!frames.is_empty());
    for frame in frames {
        if variants::<ClientFrame>().iter().any(|name| frame.starts_with(&format!(r#"{{"type": "{name}""#))) {
            schema::read::<ClientFrame>(frame);
        } else {
            schema::read::<ServerFrame>(frame);
        }
    }
}
