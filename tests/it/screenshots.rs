//! Takes the pictures in `docs/images`, for `cargo xtask screenshots`. The practice market is hosted on a clock that
//! stands still, so that its robots leave each book as the picture wants it.

use std::{fs, path::Path, process};

use anyhow::{Context, Result, ensure};
use chrono::TimeDelta;
use ringside_exchange::{Clock, Config};
use ringside_practice::{Exercise, Part, PracticeMarket, Variant};
use ringside_protocol::{Action, Outcome, Picture};
use ringside_rules::{
    AssetId, Attribute, Command, Entry, Instant, Kind,
    Side::{self, Buy, Sell},
    Stage, UserId,
};
use ringside_tests::{
    market::PASSWORD,
    window::{Options, Terminal},
};
use tempfile::TempDir;

const IMAGES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/images");
/// They are built into the terminal, with the manual.
const MOST_BYTES: u64 = 150_000;
/// Tuesday 2 March 2027, 10:42:17 in Bucharest.
const START: Instant = Instant::from_millis(1_803_976_937_000);
const PADDLES_RAISED: usize = 9;
/// What the practice market's two-sided book is given on top of its own few orders.
#[rustfmt::skip]
const DEPTH: [(Side, &str, &str); 11] = [
    (Buy, "2500", "349.5"), (Buy, "1500", "349.5"), (Buy, "8000", "349"), (Buy, "1200", "348.5"), (Buy, "5000", "348"),
    (Sell, "1800", "350.5"), (Sell, "3000", "351"), (Sell, "4500", "351"), (Sell, "7000", "351.5"),
    (Sell, "2200", "352"), (Buy, "10000", "346.5"),
];

#[tokio::test(flavor = "multi_thread")]
#[ignore = "it rewrites docs/images; run `cargo xtask screenshots`"]
async fn take_the_manuals_pictures() -> Result<()> {
    for (language, extension) in [("en", "png"), ("ro", "ro.png")] {
        let folder = TempDir::new()?;
        let clock = Clock::manual(START);
        let config =
            Config { name: "Bursa Demo".into(), clock: clock.clone(), seed: Some(1), ..Config::new(folder.path()) };
        let studio = Studio { market: PracticeMarket::open_with(config).await?, clock, language, extension };
        studio.broker_and_initiator().await?;
        studio.administrator().await?;
        studio.coordinator().await?;
        studio.market.stop().await;
    }
    Ok(())
}

struct Studio {
    market: PracticeMarket,
    clock: Clock,
    language: &'static str,
    extension: &'static str,
}

impl Studio {
    async fn broker_and_initiator(&self) -> Result<()> {
        let terminal = self.terminal("broker").await?;
        terminal.open_asset(&self.market.first_asset()).await?;
        terminal.wait_text("standing", "▼").await?;
        terminal.press("F2").await?;
        terminal.wait_text("ticket-send", "940").await?;
        self.take(&terminal, "delta-t").await?;

        let certificates = self.running("Certificate EUA").await?;
        self.deepen(&certificates).await?;
        terminal.open_asset(&certificates).await?;
        terminal.draft_order("Demo Termo", "2000", "350").await?;
        terminal.wait_enabled("ticket-send", true).await?;
        self.take(&terminal, "double").await?;

        self.clock.advance(TimeDelta::minutes(13));
        terminal.open_asset(&self.running("Grâu panificație").await?).await?;
        terminal.wait_count("rung", 6).await?;
        terminal.press("F2").await?;
        terminal.wait_text("preview-gets", "500 t").await?;
        self.take(&terminal, "ceiling").await?;

        terminal.click("nav-contracts").await?;
        terminal.click_containing("to-do-row", if self.language == "ro" { "rămase" } else { "remainder" }).await?;
        terminal.wait_gone("to-do").await?;
        self.take(&terminal, "deal").await
    }

    async fn administrator(&self) -> Result<()> {
        let terminal = self.terminal("administrator").await?;
        terminal.click("nav-clients").await?;
        terminal.click_containing("clients-row", "Demo Petrol").await?;
        terminal.wait_for("client-approval").await?;
        self.take(&terminal, "clients").await
    }

    async fn coordinator(&self) -> Result<()> {
        let terminal = self.terminal(self.market.exchange().operator().coordinator().as_str()).await?;
        let outcry = Exercise { ring: "ro-petroleum".parse()?, kind: Kind::Outcry, variant: Variant::Purchase };
        let asset = self.market.start(outcry, Part::Counter).await?;
        while self.picture().await?.sessions().any(|it| *it.id() == asset && it.stage() < Stage::Free) {
            self.market.skip(&asset).await?;
        }
        terminal.open_asset(&asset).await?;
        for _ in 0..PADDLES_RAISED {
            self.clock.advance(TimeDelta::seconds(2));
            terminal.click("seat:enabled:not([aria-disabled])").await?;
        }
        terminal.wait_for("paddles[data-ready=true]").await?;
        self.take(&terminal, "console").await
    }

    /// Enters [`DEPTH`], each order for another robot's client.
    async fn deepen(&self, asset: &AssetId) -> Result<()> {
        let operator = self.market.exchange().operator();
        for ((side, quantity, price), robot) in DEPTH.into_iter().zip((1..=6).cycle()) {
            let login = UserId::from(format!("robot-{robot}"));
            let seen = Picture::from(operator.snapshot(&login).await?);
            let client =
                seen.firm().and_then(|firm| firm.clients.values().next()).context("the robot has no client")?;
            let entry = Entry {
                quantity: Some(quantity.parse()?),
                price: Some(price.parse()?),
                attribute: Some(Attribute::Partial),
                ..Entry::new(client.code.clone(), side)
            };
            let action = Action::Trade { asset: asset.clone(), command: Command::Enter { entry }, automatic: false };
            let outcome = operator.act(&login, action).await?;
            ensure!(matches!(outcome, Outcome::Accepted(_)), "{login} was answered {outcome:?}");
        }
        Ok(())
    }

    async fn terminal(&self, login: &str) -> Result<Terminal> {
        self.market.exchange().operator().set_password(&login.into(), PASSWORD).await?;
        let arguments = vec!["--connect".into(), self.market.url()];
        let options = Options { arguments, clock: Some(self.clock.clone()), ..Options::default() };
        let terminal = Terminal::start_with(options).await?;
        terminal.click(&format!("language-{}", self.language)).await?;
        terminal.click("stay-signed-in").await?;
        terminal.sign_in(login, PASSWORD).await?;
        terminal.wait_live().await?;
        Ok(terminal)
    }

    async fn picture(&self) -> Result<Picture> {
        let operator = self.market.exchange().operator();
        Ok(operator.snapshot(&operator.coordinator()).await?.into())
    }

    async fn running(&self, product: &str) -> Result<AssetId> {
        let picture = self.picture().await?;
        let found = picture.sessions().find(|it| it.asset().product == product && it.stage() != Stage::Closed);
        Ok(found.with_context(|| format!("no session of {product} is running"))?.id().clone())
    }

    async fn take(&self, terminal: &Terminal, name: &str) -> Result<()> {
        terminal.wait_gone("toast").await?;
        terminal.assert_accessible().await?;
        let taken = terminal.home().join("taken.png");
        terminal.screenshot(&taken).await?;
        let path = Path::new(IMAGES).join(name).with_extension(self.extension);
        let mut shrink = process::Command::new("pngquant");
        shrink.args(["--force", "--nofs", "--strip", "--speed=1", "--output"]).args([&path, &taken]);
        ensure!(shrink.status().context("pngquant could not be started")?.success(), "pngquant failed on {name}");
        let bytes = fs::metadata(&path)?.len();
        ensure!(bytes <= MOST_BYTES, "{} has {bytes} bytes, which is too many", path.display());
        Ok(())
    }
}
