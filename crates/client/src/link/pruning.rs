//! A two-sided book can see orders come and go all day. Those of other firms that left no trace are dropped.

use ringside_protocol::{Change, Picture, UnknownRow};
use ringside_rules::{Kind, Order, OrderView, Session, SessionView, Status, Viewer};

/// A book is looked over only when its orders number a multiple of this.
const EVERY: usize = 64;

/// The session without other firms' orders that were withdrawn untraded, once those are half of a running two-sided book.
pub fn pruned(session: &Session) -> Option<SessionView> {
    let orders = session.orders();
    let is_due = session.asset().kind == Kind::Double
        && session.progress().closed_at.is_none()
        && orders.len().is_multiple_of(EVERY)
        && orders.iter().filter(|order| left_no_trace(order)).count() * 2 > orders.len();
    is_due.then(|| {
        // A coordinator's view hides nothing of what this copy holds.
        let mut view = session.view(&Viewer::Coordinator);
        view.orders.retain(|seen| !matches!(seen, OrderView::Own { order } if left_no_trace(order)));
        view
    })
}

fn left_no_trace(order: &Order) -> bool {
    order.owner.is_none() && order.traded.is_zero() && order.status == Status::Withdrawn
}

/// Prunes the sessions that `changes`, already applied, have touched.
pub(super) fn prune(picture: &mut Picture, changes: &[Change]) -> Result<(), UnknownRow> {
    let views = changes.iter().filter_map(|change| match change {
        Change::Session { asset, .. } => pruned(picture.session(asset)?),
        _ => None,
    });
    let relisted: Vec<_> = views.map(|view| Change::Listed { session: Box::new(view) }).collect();
    picture.apply(relisted)
}
