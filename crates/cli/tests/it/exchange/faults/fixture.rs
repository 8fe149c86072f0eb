//! A store of each version opens whole, in this and every later release.
//!
//! Each folder in `tests/stores` is a practice market's journal, with sessions, trades and deals, as `exchange serve
//! --practice` left it. Never make one anew to pass this test: add a migration.

use std::{fs, io::BufReader, path::Path};

use ringside_client::Endpoint;
use ringside_exchange::{Clock, Config, Exchange, Mode};
use ringside_protocol::{Query, Receipt, Reply, http::SignIn};
use ringside_rules::{Instant, Session};
use serde::Deserialize;

use super::site::Site;

/// Noted when the store was made.
#[derive(Deserialize)]
struct Noted {
    head: String,
    firms: usize,
    sessions: usize,
    trades: usize,
    login: String,
    password: String,
    receipt: Receipt,
}

on_both_databases!(a_store_of_version_1_opens_whole, a_store_of_version_2_opens_whole);

async fn a_store_of_version_1_opens_whole(site: Site) {
    opens_whole("1", site).await;
}

async fn a_store_of_version_2_opens_whole(site: Site) {
    opens_whole("2", site).await;
}

async fn opens_whole(version: &str, site: Site) {
    let (kept, unpacked) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stores").join(version), Site::sqlite());
    let noted: Noted = serde_json::from_slice(&fs::read(kept.join("noted.json")).unwrap()).unwrap();
    let mut packed = BufReader::new(fs::File::open(kept.join("exchange.sqlite.xz")).unwrap());
    let mut database = Vec::new();
    lzma_rs::xz_decompress(&mut packed, &mut database).unwrap();
    fs::write(unpacked.data().join("exchange.sqlite"), database).unwrap();
    fs::create_dir(unpacked.data().join("documents")).unwrap();
    for document in fs::read_dir(kept.join("documents")).unwrap().map(Result::unwrap) {
        fs::copy(document.path(), unpacked.data().join("documents").join(document.file_name())).unwrap();
    }
    let site = if site.database.is_some() {
        site.done(&["restore", "--from", unpacked.data().to_str().unwrap()]);
        site
    } else {
        unpacked
    };
    let verified = site.verify(&[noted.receipt]);
    assert!(verified.status == 0 && verified.out.contains(&noted.head), "{}{}", verified.out, verified.err);

    // The clock starts where the journal ends.
    let config = Config { mode: Mode::Practice, clock: Clock::manual(Instant::default()), ..site.config() };
    let exchange = Exchange::start(config).await.unwrap();
    let sign_in = SignIn { login: noted.login, password: noted.password.into(), code: None, device: "test".into() };
    Endpoint::new(exchange.url().parse().unwrap()).unwrap().sign_in(&sign_in).await.unwrap();
    let operator = exchange.operator();
    let ask = async |query| operator.query(&operator.coordinator(), query).await.unwrap();
    let Reply::Firms { firms } = ask(Query::Firms).await else { panic!("no firms") };
    let everything = Query::Sessions { before: None, client: None, product: None };
    let Reply::Sessions { sessions, more: false } = ask(everything).await else { panic!("no sessions") };
    let mut trades = 0;
    for summary in &sessions {
        let history = ask(Query::History { asset: summary.id.clone() }).await;
        let Reply::History { start, steps, .. } = history else { panic!("{history:?}") };
        let mut session = Session::from_view(*start);
        steps.into_iter().flat_map(|step| step.changes).for_each(|change| session.absorb(change));
        trades += session.trades().len();
    }
    assert_eq!((firms.len(), sessions.len(), trades), (noted.firms, noted.sessions, noted.trades));
    for firm in firms {
        let audit = ask(Query::Audit { firm: Some(firm.id), before: None }).await;
        assert!(matches!(audit, Reply::Audit { lines, .. } if !lines.is_empty()));
    }
    exchange.stop().await;
}
