//! The views that a window can watch. Each [`Watch`] is answered by the [`Shown`] of the same name.

use ringside_client::typed::Language;
use ringside_rules::{AssetId, Session, Side, Viewer};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Desk, Draft,
    blotter::{ActivityLine, Filter, Lines, MOST_LINES, OrderLine, TradeLine},
    history::{HistoryPart, HistoryView},
    listing::{DeskSummary, SessionRow},
    row::{AssetLabel, NamedClient},
    scene::Scene,
    screen::{Focus, SessionScreen, Sight},
    settings::OwnRing,
    stop::Binding,
    ticket::{ClientChoice, TicketView},
};

/// How far back the ticket looks for the versions that this terminal made itself.
const RECENT_COMMANDS: usize = 50;

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[ts(rename = "DeskWatch")]
pub enum Watch {
    Summary,
    Sessions {
        search: String,
    },
    Label {
        asset: AssetId,
    },
    /// With `replay`, a finished session as it was after that step.
    Session {
        asset: AssetId,
        focus: Focus,
        replay: Option<u32>,
        #[ts(optional)]
        sight: Option<Sight>,
    },
    /// A session with no firm's secret in it, whoever is signed in.
    Board {
        asset: AssetId,
    },
    History {
        asset: AssetId,
        #[ts(optional)]
        only: Option<HistoryPart>,
    },
    Ticket {
        asset: AssetId,
        draft: Box<Draft>,
        language: Language,
    },
    /// With `asset` and `side`, each client comes with what would stop its order.
    ClientChoices {
        search: String,
        asset: Option<AssetId>,
        side: Option<Side>,
    },
    Orders {
        filter: Filter,
    },
    Trades {
        filter: Filter,
    },
    Activity {
        filter: Filter,
    },
    OrderClients,
    Bindings,
    /// The firm's rings, for the broker's step in each.
    Rings,
}

/// A view is `null` until the terminal has what it is made from.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", content = "view", rename_all = "snake_case")]
#[ts(rename = "DeskShown")]
pub enum Shown {
    Summary(Option<DeskSummary>),
    Sessions(Option<Vec<SessionRow>>),
    Label(Option<AssetLabel>),
    Session(Option<Box<SessionScreen>>),
    Board(Option<Box<SessionScreen>>),
    History(Option<HistoryView>),
    Ticket(Option<Box<TicketView>>),
    ClientChoices(Option<Vec<ClientChoice>>),
    Orders(Option<Lines<OrderLine>>),
    Trades(Option<Lines<TradeLine>>),
    Activity(Option<Lines<ActivityLine>>),
    OrderClients(Option<Vec<NamedClient>>),
    Bindings(Option<Vec<Binding>>),
    Rings(Option<Vec<OwnRing>>),
}

impl Watch {
    /// The asset whose every change this view must show at once.
    pub fn live_asset(&self) -> Option<&AssetId> {
        match self {
            Self::Session { asset, replay: None, .. } | Self::Board { asset } | Self::Ticket { asset, .. } => {
                Some(asset)
            }
            _ => None,
        }
    }
}

impl Desk {
    pub fn show(&self, watch: &Watch) -> Shown {
        match watch {
            Watch::Summary => Shown::Summary(self.scene(|scene| scene.summary())),
            Watch::Sessions { search } => Shown::Sessions(self.scene(|scene| scene.sessions(search))),
            Watch::Label { asset } => Shown::Label(self.in_session(asset, |_, session| AssetLabel::of(session))),
            Watch::Session { asset, focus, replay, sight } => {
                Shown::Session(self.screen(asset, focus, *replay, sight.as_ref()).map(Box::new))
            }
            Watch::Board { asset } => Shown::Board(self.in_session(asset, |scene, session| {
                Box::new(scene.screen(&Session::from_view(session.view(&Viewer::Public)), &Focus::default(), None))
            })),
            Watch::History { asset, only } => {
                Shown::History(self.with_history(asset, |scene, it| Some(scene.history_view(it, *only))))
            }
            Watch::Ticket { asset, draft, language } => {
                let log = self.link().history(RECENT_COMMANDS);
                let view = self.in_session(asset, |scene, session| scene.ticket(session, draft, *language, &log));
                Shown::Ticket(view.flatten().map(Box::new))
            }
            Watch::ClientChoices { search, asset, side } => Shown::ClientChoices(self.scene(|scene| {
                scene.client_choices(search, asset.as_ref().and_then(|asset| scene.picture.session(asset)).zip(*side))
            })),
            Watch::Orders { filter } => Shown::Orders(self.scene(|scene| scene.order_lines(filter))),
            Watch::Trades { filter } => Shown::Trades(self.scene(|scene| scene.trade_lines(filter))),
            Watch::Activity { filter } => {
                let log = self.link().history(MOST_LINES);
                Shown::Activity(self.scene(|scene| scene.activity_lines(filter, log)))
            }
            Watch::OrderClients => Shown::OrderClients(self.scene(|scene| scene.order_clients())),
            Watch::Rings => Shown::Rings(self.scene(|scene| scene.own_rings())),
            Watch::Bindings => Shown::Bindings(self.scene(|scene| scene.bindings())),
        }
    }

    /// A session that is no longer listed comes from its history.
    fn screen(
        &self,
        asset: &AssetId,
        focus: &Focus,
        replay: Option<u32>,
        sight: Option<&Sight>,
    ) -> Option<SessionScreen> {
        if let Some(step) = replay {
            return self.with_history(asset, |scene, history| {
                let (session, now) = history.at_step(step as usize)?;
                Some(Scene { now, ..scene }.screen(&session, focus, sight))
            });
        }
        let listed = self.in_session(asset, |scene, session| scene.screen(session, focus, sight));
        listed
            .or_else(|| self.with_history(asset, |scene, history| Some(scene.screen(history.session(), focus, sight))))
    }
}
