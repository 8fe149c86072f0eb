//! All that a view is made from, at one instant.

use ringside_client::State;
use ringside_protocol::{Action, Picture};
use ringside_rules::{AssetId, ClientCode, Command, FirmId, Instant, Order, OrderId, Session, UserId};

use crate::{Settings, automation::Automation};

#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub state: &'a State,
    pub picture: &'a Picture,
    pub settings: &'a Settings,
    pub automation: &'a Automation,
    pub now: Instant,
}

impl<'a> Scene<'a> {
    /// `None` for a coordinator.
    pub(crate) fn firm(self) -> Option<&'a FirmId> {
        self.picture.firm().map(|firm| firm.id())
    }

    pub(crate) fn me(self) -> &'a UserId {
        &self.picture.me().id
    }

    /// Whether an order is this firm's.
    pub(crate) fn is_ours(self, order: &Order) -> bool {
        self.firm().is_some_and(|firm| order.is_of(firm))
    }

    /// Whether this person answers for an order.
    pub(crate) fn is_mine(self, order: &Order) -> bool {
        order.owner.as_ref().is_some_and(|owner| owner.broker == *self.me())
    }

    pub(crate) fn our_orders<'s>(self, session: &'s Session) -> impl Iterator<Item = &'s Order> + use<'a, 's> {
        session.orders().iter().filter(move |order| self.is_ours(order))
    }

    /// The firm's orders in every session.
    pub(crate) fn all_our_orders(self) -> impl Iterator<Item = (&'a Session, &'a Order)> {
        self.picture.sessions().flat_map(move |session| self.our_orders(session).map(move |order| (session, order)))
    }

    /// The trading commands that have no answer yet.
    pub(crate) fn unconfirmed(self) -> impl Iterator<Item = (&'a AssetId, &'a Command)> {
        self.state.unconfirmed.iter().filter_map(|sent| match &sent.action {
            Action::Trade { asset, command, .. } => Some((asset, command)),
            _ => None,
        })
    }

    /// The unanswered command on an order, or with `None` an unanswered entry.
    pub(crate) fn unconfirmed_on(self, asset: &AssetId, order: Option<&OrderId>) -> Option<&'a Command> {
        self.unconfirmed().filter(|(on, command)| *on == asset && command.order() == order).map(|(_, it)| it).last()
    }

    /// Empty for another firm's client, which is known by its code alone.
    pub(crate) fn client_name(self, client: &ClientCode) -> String {
        self.named_client(client).name
    }

    pub(crate) fn user_name(self, user: &UserId) -> String {
        let known = self.picture.firms().values().find_map(|firm| firm.users.get(user));
        known.map_or_else(|| user.to_string(), |user| user.name.clone())
    }
}
