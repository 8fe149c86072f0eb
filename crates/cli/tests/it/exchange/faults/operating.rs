//! TLS, health, metrics and the log.

use std::{
    fs,
    io::{Read, Write},
    net::TcpStream,
    sync::Arc,
};

use ringside_client::{Address, Link, Storage};
use ringside_protocol::{
    Action, Outcome,
    http::{Refresh, SignIn},
};
use rustls::{ClientConfig, ClientConnection, RootCertStore, StreamOwned, crypto::CryptoProvider};

use super::{site::Site, trading::Trading};
use crate::exchange::server::{PASSWORD, Server};

fn host(address: &Address) -> String {
    address.to_string().split_once("://").unwrap().1.into()
}

/// Whatever comes back until the connection ends, which may be by a reset.
fn exchange_bytes(mut socket: impl Read + Write, request: &str) -> String {
    let mut answer = Vec::new();
    let _ = socket.write_all(request.as_bytes()).and_then(|()| socket.read_to_end(&mut answer));
    String::from_utf8_lossy(&answer).into()
}

fn request(path: &str) -> String {
    format!("GET {path} HTTP/1.1\r\nhost: localhost\r\nconnection: close\r\n\r\n")
}

/// The status and the body.
pub(super) fn get(address: &Address, path: &str) -> (u16, String) {
    let answer = exchange_bytes(TcpStream::connect(host(address)).unwrap(), &request(path));
    (answer[9..12].parse().unwrap(), answer.split_once("\r\n\r\n").unwrap().1.into())
}

#[tokio::test(flavor = "multi_thread")]
async fn it_speaks_tls_itself_and_nothing_else_on_that_address() {
    let site = Site::sqlite();
    let trading = Trading::prepare(&site).await;
    let [made, other] = [(); 2].map(|()| rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap());
    let write = |name: &str, pem: String| {
        fs::write(site.data().join(name), pem).unwrap();
        site.data().join(name).to_str().unwrap().to_owned()
    };
    let (certificate, key) = (write("cert.pem", made.cert.pem()), write("key.pem", made.signing_key.serialize_pem()));
    for wrong_key in [&write("other.pem", other.signing_key.serialize_pem()), &certificate] {
        let ran =
            site.run(&["serve", "--listen", "127.0.0.1:0", "--tls-certificate", &certificate, "--tls-key", wrong_key]);
        assert!(ran.status == 2 && ran.err.contains("for TLS"), "{}", ran.err);
    }

    let server = Server::start(site.data(), &["--tls-certificate", &certificate, "--tls-key", &key]);
    let connect = || TcpStream::connect(host(server.endpoint.address())).unwrap();
    let _never_shakes_hands = connect();
    let mut roots = RootCertStore::empty();
    roots.add(made.cert.der().clone()).unwrap();
    let provider = CryptoProvider::get_default().expect("the endpoint has chosen one").clone();
    let versions = ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions().unwrap();
    let trusting = Arc::new(versions.with_root_certificates(roots).with_no_client_auth());
    let secure = || {
        StreamOwned::new(ClientConnection::new(trusting.clone(), "localhost".try_into().unwrap()).unwrap(), connect())
    };
    assert!(exchange_bytes(secure(), &request("/v1/about")).contains(r#""name":"Ringside""#));
    assert!(!exchange_bytes(connect(), &request("/v1/about")).contains("HTTP"));
    assert!(server.endpoint.about().await.is_err(), "a terminal trusts no certificate that its system does not");
    assert!(site.done(&["admin", "firms"]).contains("Demo Unu SRL"));

    let mut stream = secure();
    let token = trading.buyer.tokens.access_token.expose();
    let upgrade = "connection: upgrade\r\nupgrade: websocket\r\nsec-websocket-version: 13\r\nsec-websocket-key: AAAAAAAAAAAAAAAAAAAAAA==";
    write!(stream, "GET /v1/stream HTTP/1.1\r\nhost: localhost\r\nauthorization: Bearer {token}\r\n{upgrade}\r\n\r\n")
        .unwrap();
    let mut heard = Vec::new();
    while !heard.ends_with(br#"{"type":"snapshot""#) {
        let mut byte = [0];
        stream.read_exact(&mut byte).unwrap();
        heard.extend(byte);
    }
    assert!(heard.starts_with(b"HTTP/1.1 101"));
}

/// It is how every database on another machine is reached.
#[test]
fn postgres_over_tls_needs_a_certificate_that_the_system_trusts() {
    let mut site = Site::postgres();
    let (url, cluster) = site.database.as_mut().unwrap();
    url.push_str("?sslmode=require");
    let certificate = cluster.certificate();
    let ran = site.run(&["serve", "--listen", "127.0.0.1:0"]);
    assert!(ran.status == 2 && ran.err.contains("certificate"), "{}", ran.err);
    // Other systems have no such variable.
    if cfg!(target_os = "linux") {
        let server = Server::spawn(site.command(&[]).env("SSL_CERT_FILE", certificate), "Listening");
        assert_eq!(get(server.endpoint.address(), "/health").0, 200);
    }
}

#[test]
fn plain_text_is_served_only_on_loopback() {
    for addresses in [["0.0.0.0:0", "127.0.0.1:0"], ["127.0.0.1:0", "0.0.0.0:0"]] {
        let ran = Site::sqlite().run(&["serve", "--listen", addresses[0], "--monitor", addresses[1]]);
        assert!(ran.status == 2 && ran.err.contains("not a loopback address"), "{}", ran.err);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn it_reports_its_health_and_figures_and_logs_no_secret_at_any_level() {
    let site = Site::postgres();
    let trading = Trading::prepare(&site).await;
    let mut command = site.command(&["--monitor", "127.0.0.1:0", "--log-format", "json"]);
    let server = Server::spawn(command.env("RINGSIDE_LOG", "trace"), "Listening");
    let printed = |label| server.greeting.lines().find_map(|line| line.trim().strip_prefix(label)).unwrap().trim();
    let (monitor, code): (Address, _) = (printed("Monitoring on").parse().unwrap(), printed("code:").to_owned());

    server.redeem(&server.greeting).await;
    let sign_in = SignIn { login: "coordinator".into(), password: PASSWORD.into(), code: None, device: "PC".into() };
    let first = server.endpoint.sign_in(&sign_in).await.unwrap();
    let second = server.endpoint.refresh(&Refresh { refresh_token: first.refresh_token.clone() }).await.unwrap();
    let link = Link::open(trading.buyer.at(&server.endpoint), Storage::Memory).await.unwrap();
    link.until(|state| state.status.is_live().then_some(())).await;
    let made = link.act(Action::MakeReadToken { name: "ERP".into() }).await.unwrap().outcome().await;
    let Some(Outcome::Accepted(made)) = made else { panic!("{made:?}") };
    let misplaced = second.access_token.expose();
    assert_eq!(get(server.endpoint.address(), &format!("/v1/documents/{misplaced}?token={misplaced}")).0, 401);

    for address in [&monitor, server.endpoint.address()] {
        assert_eq!(get(address, "/health"), (200, r#"{"status":"serving"}"#.into()));
    }
    assert_eq!(get(server.endpoint.address(), "/metrics").0, 404, "no firm sees how busy the others are");
    let (_, figures) = get(&monitor, "/metrics");
    let figure = |name: &str| figures.lines().find_map(|line| line.strip_prefix(&format!("ringside_{name} "))).unwrap();
    assert_eq!([figure("standby"), figure(r#"commands_total{outcome="accepted"}"#)], ["0", "1"]);
    assert!(site.done(&["verify"]).contains(&format!("last record, {},", figure("journal_records"))));
    assert_ne!(figure("commit_seconds_count"), "0");
    assert_ne!(figure("streams"), "0");

    server.send("TERM");
    let (status, log) = server.ending();
    let lines: Vec<serde_json::Value> = log.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(lines.iter().any(|line| line["route"] == "/v1/refresh" && line["status"] == 200), "{log}");
    assert_eq!((status, lines.last().unwrap()["message"].as_str()), (Some(0), Some("stopped cleanly")));
    assert!(lines.iter().all(|line| line["target"].as_str().unwrap().starts_with("ringside")), "{log}");
    let database = site.database.as_ref().unwrap().1.password.clone();
    let tokens = [first, second, trading.buyer.tokens].into_iter().flat_map(|it| [it.access_token, it.refresh_token]);
    for secret in tokens.chain([made.read_token.unwrap(), PASSWORD.into(), code.into(), database.into()]) {
        assert!(!log.contains(secret.expose()));
    }
}
