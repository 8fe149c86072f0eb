//! Starting and stopping.

use ringside_protocol::{Problem, http::SignIn};
use tempfile::tempdir;

use super::server::{PASSWORD, Server, exchange};
use crate::program::run;

fn sign_in(login: &str, password: &str) -> SignIn {
    SignIn { login: login.into(), password: password.into(), code: None, device: "test".into() }
}

#[tokio::test]
async fn the_first_start_says_how_the_coordinator_signs_in() {
    let folder = tempdir().unwrap();
    let data = folder.path().join("new/exchange");
    let missed = Server::start(&data, &[]).greeting.clone();
    let server = Server::start(&data, &["--name", "Bursa Demo"]);
    assert!(missed.contains("code:") && missed != server.greeting);
    let about = server.endpoint.about().await.unwrap();
    assert_eq!((about.name.as_str(), about.practice), ("Bursa Demo", false));
    let refusal = server.endpoint.sign_in(&sign_in("coordinator", "")).await.unwrap_err();
    assert_eq!(refusal.problem(), Some(&Problem::BadCredentials));
    server.redeem(&server.greeting).await;

    let second = exchange(&data, &["serve", "--listen", "127.0.0.1:0"]);
    assert!(second.status == 2 && second.err.contains("another exchange is running"), "{}", second.err);
    drop(server);
    let server = Server::start(&data, &[]);
    assert_eq!(server.greeting, "");
    server.endpoint.sign_in(&sign_in("coordinator", PASSWORD)).await.unwrap();
}

#[cfg(unix)]
#[tokio::test]
async fn a_signal_stops_it_cleanly() {
    use std::os::unix::fs::MetadataExt;

    let folder = tempdir().unwrap();
    let key = folder.path().join("admin.json");
    for signal in ["TERM", "INT"] {
        let server = Server::start(folder.path(), &[]);
        assert_eq!(key.metadata().unwrap().mode() & 0o077, 0, "only its owner can read the key");
        assert!(server.signal(signal));
        assert!(!key.exists());
    }
}

#[tokio::test]
async fn a_practice_folder_is_never_served_as_live_nor_the_reverse() {
    let (practice, live) = (tempdir().unwrap(), tempdir().unwrap());
    let server = Server::start(practice.path(), &["--practice"]);
    assert!(server.endpoint.about().await.unwrap().practice);
    let (login, password) = server.greeting.lines().nth(2).unwrap().split_once(' ').unwrap();
    server.endpoint.sign_in(&sign_in(login, password.trim())).await.unwrap();
    assert_eq!(exchange(practice.path(), &["admin", "firms"]).status, 0);
    assert_eq!(exchange(practice.path(), &["verify"]).status, 0);
    drop((server, Server::start(live.path(), &[])));

    let inner = practice.path().join("practice-market");
    for (data, option, words) in [
        (practice.path(), None, "holds a practice market"),
        (&inner, None, "holds a practice market"),
        (live.path(), Some("--practice"), "holds a live exchange"),
    ] {
        let ran = exchange(data, &[&["serve", "--listen", "127.0.0.1:0"], option.as_slice()].concat());
        assert!(ran.status == 2 && ran.err.contains(words), "{}", ran.err);
    }
}

#[test]
fn completions_know_the_subcommands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let ran = run(["completions", shell]);
        assert!(ran.status == 0 && ran.out.contains("verify"), "{shell}: {}", ran.err);
    }
}
