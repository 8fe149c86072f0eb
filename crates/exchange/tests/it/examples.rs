//! The two published examples each defend an order against a rival, down to a limit.

#[path = "../../../client/examples/improve.rs"]
#[allow(dead_code, reason = "its main function reads this program's arguments")]
mod rust_example;

use std::{env, path::Path};

use ringside_rules::{AssetId, Kind, OrderId, Side::*};
use tokio::{process::Command, time::timeout};

use crate::{
    assets::{Judged, read, reprice},
    venue::Venue,
    wire::PATIENCE,
};

const PASSWORD: &str = "motorină de iarnă";

struct Duel {
    venue: Venue,
    asset: AssetId,
    order: OrderId,
    rival: OrderId,
}

impl Duel {
    async fn begin() -> Self {
        let venue = Venue::open().await;
        venue.exchange.operator().set_password(&"a.broker".into(), PASSWORD).await.unwrap();
        let asset = venue.list("md-petroleum", Kind::DeltaT).await;
        venue.at("10:00:00").enter("i", &asset, Buy, "20", "1000").await.accepted();
        let order = venue.enter("a", &asset, Sell, "10", "999").await.order();
        let rival = venue.enter("b", &asset, Sell, "10", "998").await.order();
        Self { venue, asset, order, rival }
    }

    fn arguments(&self) -> [String; 5] {
        [self.venue.exchange.url(), "a.broker".into(), self.asset.to_string(), self.order.to_string(), "990".into()]
    }

    async fn fight(&self) {
        let mut wire = self.venue.wire("b.broker").await;
        for (answer, next_bid) in [("997", "991"), ("990", "989")] {
            while wire.picture.session(&self.asset).unwrap().order(&self.order).unwrap().price != Some(read(answer)) {
                assert_eq!(wire.take_frame().await, None);
            }
            self.venue.trade("b.broker", &self.asset, reprice(&self.rival, None, next_bid)).await.accepted();
        }
        let session = self.venue.at("12:00:00").session(&self.asset).await;
        let trades: Vec<_> = session.trades().iter().map(|trade| (&trade.sell, trade.price)).collect();
        assert_eq!(trades, [(&self.rival, read("989")), (&self.order, read("990"))]);
    }
}

#[tokio::test]
async fn the_rust_example_follows_a_book_and_improves_an_order() {
    let duel = Duel::begin().await;
    let arguments = duel.arguments();
    let example = async { timeout(PATIENCE, rust_example::improve(&arguments, PASSWORD)).await.unwrap().unwrap() };
    tokio::join!(example, duel.fight());
}

#[tokio::test]
async fn the_python_example_follows_a_book_and_improves_an_order() {
    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples");
    let own = examples.join(if cfg!(windows) { ".venv/Scripts/python.exe" } else { ".venv/bin/python" });
    let mut python = Command::new(env::var_os("RINGSIDE_PYTHON").unwrap_or(own.into()));
    let duel = Duel::begin().await;
    python
        .arg(examples.join("improve.py"))
        .args(duel.arguments())
        .env("RINGSIDE_PASSWORD", PASSWORD)
        .kill_on_drop(true);

    let example = async {
        let ran = timeout(PATIENCE, python.output()).await.unwrap();
        let ran = ran.expect("`cargo xtask test` makes examples/.venv; or name a Python in RINGSIDE_PYTHON");
        assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr));
        String::from_utf8(ran.stdout).unwrap()
    };
    let (said, ()) = tokio::join!(example, duel.fight());
    let expected = ["improved to 997", "improved to 990", "traded 10 at 989", "traded 10 at 990"];
    assert_eq!(said.lines().collect::<Vec<_>>(), expected);
}
