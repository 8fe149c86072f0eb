//! Verifying, receipts, backups and versions, alike on both databases.

use std::{
    fs,
    sync::atomic::{AtomicBool, Ordering},
};

use chrono::{Days, Utc};
use ringside_client::{Account, Link, Storage};
use ringside_protocol::{Action, Query, Receipt, Reply};
use ringside_rules::Currency;
use tempfile::tempdir;

use super::{site::Site, trading::Trading};
use crate::program::run;

on_both_databases!(
    verify_names_what_was_altered_and_an_altered_journal_is_not_served,
    a_terminal_s_receipts_show_a_history_that_was_cut_or_rewritten,
    a_backup_made_while_trading_is_restored_into_either_database,
    a_newer_store_is_refused_untouched,
);

#[track_caller]
fn assert_says(ran: &crate::program::Ran, status: i32, words: &str) {
    assert!(ran.status == status && format!("{}{}", ran.out, ran.err).contains(words), "{}{}", ran.out, ran.err);
}

async fn verify_names_what_was_altered_and_an_altered_journal_is_not_served(site: Site) {
    assert_says(&site.run(&["verify"]), 2, "holds no exchange");
    let trading = Trading::prepare(&site).await;
    let document = trading.buyer.at(&site.serve().endpoint).upload(b"Contract demonstrativ").await.unwrap().0;
    site.done(&["verify"]);

    match site.database {
        Some(_) => site.tamper(&format!("UPDATE documents SET bytes = 'Alt contract' WHERE id = '{document}'")),
        None => fs::write(site.data().join("documents").join(&document), "Alt contract").unwrap(),
    }
    assert_says(&site.run(&["verify"]), 1, &format!("document {document} was altered"));
    for (change, record) in [
        ("UPDATE journal SET at = at + 1 WHERE seq = 9", 9),
        ("DELETE FROM journal WHERE seq = 7", 7),
        ("UPDATE journal SET events = replace(events, 'Motorin', 'Benzin')", 2),
    ] {
        site.tamper(change);
        assert_says(&site.run(&["verify"]), 1, &format!("record {record} was altered"));
    }
    assert_says(&site.run(&["serve", "--listen", "127.0.0.1:0"]), 2, "record 2 was altered");
    let backup = Site::sqlite();
    assert_says(&site.run(&["backup", "--to", backup.data().to_str().unwrap()]), 1, "record 2 was altered");
    assert_says(&backup.run(&["verify"]), 2, "holds no exchange");
}

async fn a_terminal_s_receipts_show_a_history_that_was_cut_or_rewritten(site: Site) {
    let (trading, server, outbox) = (Trading::prepare(&site).await, site.serve(), tempdir().unwrap());
    let storage = Storage::File(outbox.path().join("ana.sqlite"));
    let link = Link::open(trading.buyer.at(&server.endpoint), storage).await.unwrap();
    let act = async |action| {
        link.until(|state| state.status.is_live().then_some(())).await;
        link.act(action).await.unwrap().outcome().await.unwrap()
    };
    // An import goes over HTTP, and an order on the stream.
    act(Action::ImportClients { rows: Vec::new() }).await;
    let rival = trading.seller.order();
    trading.seller.send(&server.endpoint, &rival).await.unwrap();
    let own = trading.buyer.order();
    link.act_once(own.id, own.action.clone()).await.unwrap().outcome().await.unwrap();
    link.close().await;
    drop(server);
    let printed = run(["receipts", outbox.path().to_str().unwrap()]).out;
    let receipts: Vec<_> = printed.lines().map(|line| Receipt(line.into())).collect();
    let verified = site.verify(&receipts);
    assert_says(&verified, 0, "2 of 2 receipts borne out");
    let backdated = Receipt(receipts[1].0.replacen('.', ".1", 1));
    assert_says(&site.verify(&[backdated]), 1, "its signature does not hold");

    // The exchange takes the rival's order out of its past. What is left is a sound chain.
    site.tamper(&format!("DELETE FROM journal WHERE seq >= (SELECT seq FROM journal WHERE command = '{}')", rival.id));
    site.done(&["verify"]);
    assert_says(&site.verify(&receipts), 1, "receipt 2: its command is no longer in the journal");
    let seal = async || {
        let (_, receipt) = trading.buyer.send(&site.serve().endpoint, &own).await.unwrap();
        receipt.0.split('.').nth(2).unwrap().to_owned()
    };
    let under_first_key = seal().await;
    site.done(&["verify"]);
    let rewritten = site.verify(&receipts);
    assert_says(&rewritten, 1, "1 of 2 receipts borne out\n  receipt 2: history was rewritten");
    site.tamper("UPDATE exchange SET secret = (SELECT hash FROM journal WHERE seq = 1)");
    assert_says(&site.verify(&receipts), 1, "receipt 1: it was signed with another key");
    assert_ne!(seal().await, under_first_key, "a firm could test guesses at others' orders against a seal with no key");
}

/// All that the exchange looks up in its store, and does not keep in memory.
async fn stored(account: &Account) -> Vec<serde_json::Value> {
    let (from, to) = (Utc::now().date_naive() - Days::new(2), Utc::now().date_naive() + Days::new(2));
    let statement = Query::Statement { firm: None, currency: Currency::Ron, from, to };
    let Ok(Reply::Statement { statement }) = account.query(&statement).await else { panic!("no statement") };
    let audit = account.query(&Query::Audit { firm: None, before: None }).await.unwrap();
    assert!(!statement.lines.is_empty());
    vec![serde_json::json!(statement.lines), serde_json::json!(audit)]
}

async fn a_backup_made_while_trading_is_restored_into_either_database(site: Site) {
    let (trading, server, backup) = (Trading::prepare(&site).await, site.serve(), Site::sqlite());
    let (endpoint, folder) = (&server.endpoint, backup.data().to_str().unwrap());
    let seller = trading.seller.at(endpoint);
    let document = seller.upload(b"Certificat demonstrativ").await.unwrap();
    let sale = trading.seller.order();
    let answer = trading.seller.send(endpoint, &sale).await.unwrap();
    trading.buyer.send(endpoint, &trading.buyer.order()).await.unwrap();
    let before = stored(&seller).await;

    let (is_copied, runtime) = (AtomicBool::new(false), tokio::runtime::Handle::current());
    let buy_meanwhile = || {
        let mut bought = Vec::new();
        while !is_copied.load(Ordering::Relaxed) {
            bought.push(runtime.block_on(trading.buyer.send(endpoint, &trading.buyer.order())).unwrap().0);
        }
        bought
    };
    let (copied, bought) = std::thread::scope(|scope| {
        let buying = scope.spawn(buy_meanwhile);
        let copied = site.run(&["backup", "--to", folder]);
        is_copied.store(true, Ordering::Relaxed);
        (copied, buying.join().unwrap())
    });
    assert_says(&copied, 0, "The journal is sound");
    assert_says(&site.run(&["backup", "--to", folder]), 2, "already holds an exchange");
    drop(server);
    assert_says(&site.run(&["restore", "--from", folder]), 2, "already holds an exchange");

    for new in [Site::sqlite(), Site::postgres()] {
        assert_eq!(new.done(&["restore", "--from", folder]), copied.out);
        let server = new.serve();
        let seller = trading.seller.at(&server.endpoint);
        assert_eq!(stored(&seller).await, before);
        assert_eq!(seller.download(&document).await.unwrap(), b"Certificat demonstrativ");
        assert_eq!(trading.seller.send(&server.endpoint, &sale).await.as_ref(), Some(&answer));
        let kept = trading.order_ids(&server.endpoint).await;
        assert!(bought[..kept.len() - 2].iter().all(|order| kept.contains(order)), "a backup is of one moment");
        trading.seller.send(&server.endpoint, &trading.seller.order()).await.unwrap();
        assert_says(&new.verify(std::slice::from_ref(&answer.1)), 0, "1 of 1 receipt borne out");
    }
}

async fn a_newer_store_is_refused_untouched(site: Site) {
    drop(site.serve());
    let before = site.done(&["verify"]);
    let set_version = |version| match site.database {
        Some(_) => site.tamper(&format!("UPDATE store_version SET version = {version}")),
        None => site.tamper(&format!("PRAGMA user_version = {version}")),
    };
    set_version(99);
    let file = || fs::read(site.data().join("exchange.sqlite")).ok();
    let (bytes, backup) = (file(), tempdir().unwrap());
    for words in [
        &["serve", "--listen", "127.0.0.1:0"][..],
        &["admin", "admit-firm", "--name", "Demo Unu SRL", "--tax-id", "DE901"],
        &["verify"],
        &["backup", "--to", backup.path().to_str().unwrap()],
    ] {
        assert_says(&site.run(words), 2, "the store has version 99");
    }
    assert!(file() == bytes);
    set_version(2);
    assert_eq!(site.done(&["verify"]), before);
}
