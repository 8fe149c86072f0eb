//! A script does the coordinator's work, whether or not the exchange is running.

use ringside_protocol::{Problem, Query, Reply};
use serde_json::json;
use tempfile::tempdir;

use super::server::{Server, exchange};

#[tokio::test]
async fn a_script_admits_a_firm_and_looks_after_it() {
    let folder = tempdir().unwrap();
    let admin = |words: &[&str]| exchange(folder.path(), &[&["admin"], words].concat());
    let done = |words: &[&str]| {
        let ran = admin(words);
        assert_eq!(ran.status, 0, "{}", ran.err);
        ran.out
    };
    let absent = admin(&["firms"]);
    assert!(absent.status == 2 && absent.err.contains("holds no exchange"), "{}", absent.err);

    drop(Server::start(folder.path(), &[]));
    let admit = ["admit-firm", "--name", "Demo Unu SRL", "--tax-id", "DE901", "--rings", "ro-general"];
    let printed = done(&admit);
    let firm = printed.trim();
    let invitation = done(&["invite-administrator", firm, "--login", "ana", "--name", "Ana Demo"]);

    let server = Server::start(folder.path(), &[]);
    let ana = server.redeem(&invitation).await;
    done(&["grant-rings", firm, "--rings", "ro-produce,md-petroleum"]);
    done(&["suspend-firm", firm, "--reason", "Taxă neplătită"]);
    let listed = admin(&["firms", "--json"]).json();
    assert_eq!(listed[0]["rings"], json!(["md-petroleum", "ro-produce"]));
    assert!(done(&["firms"]).contains("suspended: Taxă neplătită"));
    let action = folder.path().join("action.json");
    std::fs::write(&action, json!({ "type": "reinstate_firm", "firm": firm }).to_string()).unwrap();
    done(&["send", action.to_str().unwrap()]);
    assert!(done(&["firms"]).contains("active"));

    let Ok(Reply::Audit { lines, .. }) = ana.query(&Query::Audit { firm: None, before: None }).await else {
        panic!("no audit log")
    };
    assert_eq!(lines.iter().filter(|line| line.by.as_str() == "admin script").count(), 5);

    let again = admin(&[&admit[..], &["--json"]].concat());
    assert_eq!((again.status, &again.json()["problem"]["code"]), (1, &json!("firm_exists")));
    assert_eq!(admin(&["reinstate-firm", "F999"]).status, 1);
    assert_eq!(admin(&["grant-rings", firm, "--rings", "mars"]).status, 2);

    done(&["correct-firm", firm, "--name", "Demo Unu SA", "--tax-id", "DE902"]);
    assert!(done(&["firms"]).contains("Demo Unu SA"));

    done(&["disable", "Ana"]);
    assert_eq!(ana.query(&Query::Firms).await.unwrap_err().problem(), Some(&Problem::SignedOut));
    done(&["enable", "ana"]);
    server.redeem(&done(&["reset-sign-in", "ana"])).await.query(&Query::Firms).await.unwrap();
}
