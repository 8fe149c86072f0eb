//! An office proxy on loopback that inspects TLS with a certificate of the office's own. It leads to one exchange only.

use std::{
    net::{Ipv4Addr, SocketAddr},
    sync::Arc,
};

use anyhow::Result;
use parking_lot::Mutex;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};
use rustls::{ServerConfig, pki_types::PrivatePkcs8KeyDer};
use tokio::{
    io::{AsyncRead, AsyncReadExt, AsyncWriteExt, copy_bidirectional},
    net::{TcpListener, TcpStream},
};
use tokio_rustls::TlsAcceptor;

/// A reserved name, which only this proxy can find.
pub(super) const EXCHANGE: &str = "bursa.test";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Policy {
    RefuseTunnels,
    UnknownCertificate,
    BlockPage,
    StripUpgrade,
    Allow,
}

pub(super) struct Proxy {
    pub(super) address: SocketAddr,
    /// In PEM, for the PC's trust store.
    pub(super) authority: String,
    pub(super) policy: Mutex<Policy>,
    /// The head of every request, and the body of every sign-in's answer.
    pub(super) inspected: Mutex<String>,
    exchange: String,
    trusted: TlsAcceptor,
    unknown: TlsAcceptor,
}

impl Proxy {
    pub(super) async fn open(exchange_url: &str) -> Result<Arc<Self>> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
        let (authority, trusted) = certified_by("Demo Office")?;
        let proxy = Arc::new(Self {
            address: listener.local_addr()?,
            authority,
            policy: Mutex::new(Policy::Allow),
            inspected: Mutex::default(),
            exchange: exchange_url.trim_start_matches("http://").to_owned(),
            trusted,
            unknown: certified_by("Demo Stranger")?.1,
        });
        let serving = proxy.clone();
        tokio::spawn(async move {
            while let Ok((client, _)) = listener.accept().await {
                tokio::spawn(serving.clone().relay(client));
            }
        });
        Ok(proxy)
    }

    async fn relay(self: Arc<Self>, mut client: TcpStream) -> Result<()> {
        const FORBIDDEN: &[u8] = b"HTTP/1.1 403 Forbidden\r\ncontent-length: 7\r\n\r\nBlocked";
        let policy = *self.policy.lock();
        if !head(&mut client).await?.starts_with(&format!("CONNECT {EXCHANGE}:443 ")) || policy == Policy::RefuseTunnels
        {
            return Ok(client.write_all(FORBIDDEN).await?);
        }
        client.write_all(b"HTTP/1.1 200 OK\r\n\r\n").await?;
        let acceptor = if policy == Policy::UnknownCertificate { &self.unknown } else { &self.trusted };
        let mut client = acceptor.accept(client).await?;
        let mut request = head(&mut client).await?;
        self.inspected.lock().push_str(&request);
        if policy == Policy::BlockPage {
            client.write_all(FORBIDDEN).await?;
            return Ok(client.shutdown().await?);
        } else if policy == Policy::StripUpgrade {
            request = request.replace("upgrade: websocket\r\n", "");
        }
        let mut exchange = TcpStream::connect(&self.exchange).await?;
        exchange.write_all(request.as_bytes()).await?;
        if request.starts_with("POST /v1/sign-in ") {
            exchange.write_all(&body(&mut client, &request).await?).await?;
            let answer = head(&mut exchange).await?;
            let tokens = String::from_utf8(body(&mut exchange, &answer).await?)?;
            self.inspected.lock().push_str(&tokens);
            client.write_all((answer + &tokens).as_bytes()).await?;
        }
        Ok(copy_bidirectional(&mut client, &mut exchange).await.map(drop)?)
    }
}

/// A new authority's certificate, and a server that it vouches for.
fn certified_by(name: &str) -> Result<(String, TlsAcceptor)> {
    let mut authority = CertificateParams::default();
    authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    authority.distinguished_name.push(DnType::CommonName, name);
    let (authority, key) = (CertifiedIssuer::self_signed(authority, KeyPair::generate()?)?, KeyPair::generate()?);
    let certificate = CertificateParams::new([EXCHANGE.to_owned()])?.signed_by(&key, &authority)?;
    #[allow(deprecated, reason = "the same provider as the terminal's")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let config = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .with_no_client_auth()
        .with_single_cert(vec![certificate.into()], PrivatePkcs8KeyDer::from(key.serialize_der()).into())?;
    Ok((authority.pem(), TlsAcceptor::from(Arc::new(config))))
}

async fn head(from: &mut (impl AsyncRead + Unpin)) -> Result<String> {
    let mut head = Vec::new();
    while !head.ends_with(b"\r\n\r\n") {
        head.push(from.read_u8().await?);
    }
    Ok(String::from_utf8(head)?)
}

async fn body(from: &mut (impl AsyncRead + Unpin), head: &str) -> Result<Vec<u8>> {
    let length = head.lines().find_map(|line| line.strip_prefix("content-length: ")).unwrap_or("0").parse()?;
    let mut body = vec![0; length];
    from.read_exact(&mut body).await?;
    Ok(body)
}
