//! Deals through the real server. Each firm's broker follows a stream, which must stay equal to a new snapshot.

mod access;
mod archive;
mod records;
mod restart;
mod stories;

use std::collections::BTreeMap;

use ringside_protocol::{Accepted, Action, Outcome, Picture, Problem, http};
use ringside_rules::{
    AssetId, Definition, Kind, OrderId, Side,
    deal::{Deal, DealCommand, Fact, RequestForm},
    firm::Upload,
};

use crate::{
    assets::{Judged, read, time},
    venue::{COORDINATOR, Venue},
    wire::Wire,
};

const FOLLOWERS: [&str; 5] = ["i.broker", "a.broker", "b.broker", "c.broker", COORDINATOR];

struct Road {
    venue: Venue,
    wires: BTreeMap<&'static str, Wire>,
}

impl Road {
    async fn on(venue: Venue) -> Self {
        let mut wires = BTreeMap::new();
        for user in FOLLOWERS {
            wires.insert(user, venue.wire(user).await);
        }
        Self { venue, wires }
    }

    async fn picture(&mut self, user: &str) -> &Picture {
        self.wires.get_mut(user).unwrap().catch_up().await
    }

    async fn deal(&mut self, user: &str, asset: &AssetId) -> Deal {
        self.picture(user).await.deals().of(asset).clone()
    }

    /// Checks the command as a terminal does, and sends it.
    async fn send(&mut self, user: &str, command: DealCommand) -> Outcome {
        let now = self.venue.clock().now();
        let foreseen = self.picture(user).await.actor(now).check(&command);
        let outcome = self.venue.act(user, Action::Deal { command }).await;
        match foreseen {
            Ok(()) => assert!(matches!(outcome, Outcome::Accepted(_)), "{outcome:?}"),
            Err(refusal) => assert_eq!(outcome, Outcome::Declined { problem: Problem::Deal { refusal } }),
        }
        outcome
    }

    async fn does(&mut self, user: &str, command: DealCommand) -> Accepted {
        self.send(user, command).await.accepted()
    }

    async fn both_sign(&mut self, asset: &AssetId, trade: u32, seller: &str) {
        for (user, side) in [("i.broker", Side::Buy), (seller, Side::Sell)] {
            let hash = self.deal(user, asset).await.contract(trade).unwrap().terms.hash();
            self.does(user, DealCommand::Sign { asset: asset.clone(), trade, side, hash }).await;
        }
    }

    async fn both_confirm(&mut self, asset: &AssetId, trade: u32, seller: &str, fact: Fact) {
        for (user, side) in [("i.broker", Side::Buy), (seller, Side::Sell)] {
            self.does(user, DealCommand::Confirm { asset: asset.clone(), trade, side, fact }).await;
        }
    }

    /// What the firm has deposited and what it blocks, in lei, as its own terminal adds them up.
    async fn account(&mut self, firm: &str) -> [String; 2] {
        let now = self.venue.clock().now();
        let picture = self.picture(&format!("{firm}.broker")).await;
        let currency = ringside_rules::Currency::Ron;
        let balance = picture.firm().unwrap().ledger.balance(currency, picture.exposure().unwrap(), now);
        [balance.deposited, balance.blocked].map(|amount| amount.value().normalize().to_string())
    }

    /// A replica may still hold a session that a snapshot has let go.
    async fn assert_replicas_are_true(&mut self) {
        for user in FOLLOWERS {
            let (fresh, replica) = (Picture::from(self.venue.snapshot(user).await), self.picture(user).await);
            for session in fresh.sessions() {
                let (id, viewer) = (session.id(), fresh.viewer());
                assert_eq!(replica.session(id).map(|it| it.view(&viewer)), Some(session.view(&viewer)), "{user}");
                assert_eq!(replica.deals().of(id), fresh.deals().of(id), "{user}");
            }
            assert!(replica.deals().requests().eq(fresh.deals().requests()), "{user}");
            assert_eq!((replica.firms(), replica.exposure()), (fresh.firms(), fresh.exposure()), "{user}");
        }
    }
}

impl Venue {
    async fn upload(&self, user: &str, text: &'static str) -> Upload {
        let upload = self.post(http::DOCUMENTS).bearing(&self.device(user).await.access_token).bytes(text);
        Upload { document: upload.answer::<http::Uploaded>().await.unwrap().document, file_name: "demo.txt".into() }
    }

    async fn may_download(&self, user: &str, file: &Upload) -> bool {
        let route = format!("{}/{}", http::DOCUMENTS, file.document.0);
        self.get(&route).bearing(&self.device(user).await.access_token).done().await.is_ok()
    }

    /// `i` asks for 20 t at up to 1,000, urgently, for the day of the tests.
    fn urgent_form(&self) -> RequestForm {
        RequestForm {
            product: "Marfă de probă".into(),
            quantity: Some(read("20")),
            delivery: "La depozit".into(),
            payment: "30 de zile".into(),
            ceiling: Some(read("1000")),
            date: Some(read("2026-03-05")),
            urgency: Some("Stoc epuizat".into()),
            ..RequestForm::new(read("ro-petroleum"), Kind::Ceiling, Side::Buy, self.clients("i")[0].clone())
        }
    }

    fn with_reserves(&self, ring: &str, kind: Kind) -> Definition {
        let mut definition = self.definition(ring, kind);
        definition.asset.reserves = true;
        definition
    }

    /// `i` bids 1,000 for 20, `a` offers `quantity` at 990, and `b` 20 at `price`. Returns their orders.
    async fn bid(&self, asset: &AssetId, quantity: &str, price: &str) -> [OrderId; 3] {
        [
            self.enter("i", asset, Side::Buy, "20", "1000").await.order(),
            self.enter("a", asset, Side::Sell, quantity, "990").await.order(),
            self.enter("b", asset, Side::Sell, "20", price).await.order(),
        ]
    }

    /// The same in an electronic session, which then runs to its end.
    async fn run(&self, asset: &AssetId, quantity: &str, price: &str) -> [OrderId; 3] {
        let orders = self.at("10:00:00").bid(asset, quantity, price).await;
        self.clock().advance_to(time("11:15:00"));
        orders
    }
}

fn invoice(asset: &AssetId, order: &OrderId, rate: &str) -> DealCommand {
    let (asset, order, due_on) = (asset.clone(), order.clone(), Some(read("2026-03-20")));
    DealCommand::Invoice { asset, order, reference: "F 1".into(), rate: Some(read(rate)), due_on }
}
