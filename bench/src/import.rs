//! `import`: the longest list of clients, taken in while another firm's broker keeps trading.

use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use chrono::{NaiveDate, TimeDelta, Utc};
use ringside_protocol::{Action, CommandId, Outcome, http::Submit};
use ringside_rules::{
    Amendment, AssetId, ClientCode, Command, Side,
    firm::{ClientDetails, ImportRow, MAX_IMPORT_ROWS},
};
use tokio::{sync::watch, time::sleep};

use crate::{
    market::{ADMINISTRATOR, Market, OwnThread, PROBE, Plan, Wire, invented_cui, order, price},
    report::Figure,
    timing::Samples,
};

const PAUSE: Duration = Duration::from_millis(10);
/// Trading is watched for this long after the answer too, since the exchange may have work left.
const AFTERWARDS: Duration = Duration::from_secs(2);

pub(crate) async fn measure() -> Result<Figure> {
    let market = Market::open(Plan { firms: 2, brokers: 2, assets: 1, deep_book: 8, history_days: 0 }).await?;
    let (administrator, link) = (market.account(ADMINISTRATOR)?, market.link(ADMINISTRATOR).await?);
    let rows = (0..MAX_IMPORT_ROWS as usize).map(row).collect();
    let not_after = (Utc::now() + TimeDelta::minutes(10)).into();
    let command = Submit { id: CommandId::random(), not_after, action: Action::ImportClients { rows } };

    let (thread, (done, is_done)) = (OwnThread::named("probe")?, watch::channel(false));
    let (wire, asset, client) = (market.wire(PROBE)?, market.assets()[0].clone(), market.brokers()[1].client.clone());
    let trading = thread.tasks.spawn(async { trade(wire.await?, asset, client, is_done).await });
    let started = Instant::now();
    let Outcome::Accepted(accepted) = administrator.submit(&command).await? else { bail!("the list was not taken") };
    let taken = started.elapsed();
    ensure!(accepted.imported.is_some_and(|counts| counts.new == MAX_IMPORT_ROWS), "not every client is new");
    link.until(|state| (state.picture.as_ref()?.firm()?.clients.len() > MAX_IMPORT_ROWS as usize).then_some(())).await;
    sleep(AFTERWARDS).await;
    done.send_replace(true);

    let answers = trading.await??;
    let (median, slowest) = (answers.median_ms(), answers.max_ms());
    Ok(Figure::alone(taken.as_secs_f64(), "s")
        .note(format!("meanwhile an order took {median:.1} ms (median), and at worst {slowest:.0} ms")))
}

fn row(number: usize) -> ImportRow {
    let details = ClientDetails {
        iban: Some("RO03BTRL0000000009900142".into()),
        email: Some(format!("birou{number}@demo.example")),
        mandate_until: NaiveDate::from_ymd_opt(2040, 12, 31),
        ..ClientDetails::named(&format!("Demo Țesătoria Brașov {number:06} SRL"), &invented_cui(1_000 + number))
    };
    ImportRow { code: None, details }
}

async fn trade(mut wire: Wire, asset: AssetId, client: ClientCode, is_done: watch::Receiver<bool>) -> Result<Samples> {
    let action = |command| Action::Trade { asset: asset.clone(), command, automatic: false };
    let order = wire.ask(action(order(&client, Side::Buy, 20, price(1)))).await?.order.context("no order")?;
    let mut answers = Samples::default();
    while !*is_done.borrow() {
        let to = Amendment { price: Some(price(2 + answers.len() as i64)), ..Amendment::default() };
        let sent = Instant::now();
        wire.ask(action(Command::Amend { order: order.clone(), version: None, to })).await?;
        answers.push(sent.elapsed());
        sleep(PAUSE).await;
    }
    Ok(answers)
}
