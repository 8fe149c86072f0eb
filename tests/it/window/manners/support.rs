//! A terminal that is too old, and the report for support.

use std::fs;

use anyhow::Result;
use ringside_client::Endpoint;
use ringside_practice::Variant;
use ringside_protocol::http::SignIn;
use ringside_rules::{Kind, Parties, Side};
use ringside_tests::{
    market::{Market, PASSWORD},
    window::Options,
};
use tokio::{
    io::{AsyncBufReadExt, AsyncWriteExt, BufReader},
    net::TcpListener,
};

/// Answers as an exchange does that has left this version of the protocol behind.
async fn serve_only_version_two(listener: TcpListener) -> Result<()> {
    let body = r#"{"code": "other_version", "versions": [2]}"#;
    loop {
        let mut stream = BufReader::new(listener.accept().await?.0);
        while stream.read_line(&mut String::new()).await? > "\r\n".len() {}
        let answer = format!("HTTP/1.1 404 Not Found\r\ncontent-length: {}\r\n\r\n{body}", body.len());
        stream.write_all(answer.as_bytes()).await?;
    }
}

fn holds_a_token(text: &str) -> bool {
    text.split(|letter: char| !letter.is_ascii_alphanumeric() && !"-_".contains(letter)).any(|word| word.len() >= 32)
}

#[tokio::test]
async fn a_terminal_too_old_says_what_to_do_and_its_report_tells_the_trouble_but_no_secret() -> Result<()> {
    let market = Market::open().await?;
    let wheat = market.list("ro-general", Kind::Ceiling).await?;
    let parties = Parties::Initiator { firm: market.firm_of("gama").await? };
    let diesel = market
        .list_with("md-petroleum", Kind::DeltaT, Variant::Purchase, |it| it.confidential.parties = parties)
        .await?;
    market.enter("gama", &diesel, Side::Buy, "100", "21100").await?;
    market.enter("alfa", &diesel, Side::Sell, "100", "21400").await?;
    market.give_password("alfa").await?;
    let variables =
        vec![("RINGSIDE_LOG".into(), "ringside,tungstenite::protocol,tungstenite::protocol::frame=off".into())];
    let terminal = market.sign_in_screen(Options { keyring: true, variables, ..Options::default() }).await?;

    let newer = TcpListener::bind("127.0.0.1:0").await?;
    terminal.fill("address", &newer.local_addr()?.to_string()).await?;
    tokio::spawn(serve_only_version_two(newer));
    terminal.sign_in("alfa", PASSWORD).await?;
    terminal.wait_text("sign-in-error", "prea veche pentru această bursă. Instalați").await?;

    terminal.fill("address", &market.url()).await?;
    terminal.sign_in("alfa", PASSWORD).await?;
    terminal.wait_live().await?;
    terminal.open_asset(&wheat).await?;
    terminal.draft_order("Demo Moara", "500", "1017,35").await?;
    terminal.send("1.017,35").await?;
    terminal.open_asset(&diesel).await?;
    terminal.fill("auto-limit", "20873,75").await?;
    terminal.click("auto-start").await?;
    terminal.wait_for("auto-stop").await?;

    let path = terminal.home().join("raport.txt");
    terminal.click("who").await?;
    terminal.wait_for("save-report").await?;
    terminal.assert_accessible().await?;
    terminal.press("Ctrl+k").await?;
    terminal.fill("palette-search", "raport asistenta").await?;
    terminal.choose_file("palette-command", &path).await?;
    terminal.wait_text("toast", "raport.txt").await?;

    let report = fs::read_to_string(path)?;
    let facts = ["Login: alfa", "Link: Live", "Auto-improve running: true", "protocol versions [2]", &market.url()];
    for fact in facts {
        assert!(report.contains(fact), "{fact} is not in\n{report}");
    }
    for secret in [PASSWORD, "1017.35", "017,35", "873.75", "873,75"] {
        assert!(!report.contains(secret), "{secret} is in\n{report}");
    }
    assert!(!holds_a_token(&report.replace(&*terminal.home().to_string_lossy(), "")), "{report}");

    // The searches find what is there.
    assert!(fs::read_to_string(terminal.home().join("desktop.log"))?.contains("1017.35"));
    let sign_in = SignIn { login: "alfa".into(), password: PASSWORD.into(), code: None, device: "test".into() };
    let tokens = Endpoint::new(market.url().parse()?)?.sign_in(&sign_in).await?;
    assert!(holds_a_token(tokens.access_token.expose()) && holds_a_token(tokens.refresh_token.expose()));
    Ok(())
}
