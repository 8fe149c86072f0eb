//! Takes connections on one address, within limits of number and time, and ends TLS if there is any.

use std::{
    net::{IpAddr, SocketAddr},
    pin::pin,
    time::Duration,
};

use axum::{Router, extract::ConnectInfo};
use hyper::{
    Request,
    body::Incoming,
    server::conn::http1,
    service::{Service, service_fn},
};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    service::TowerToHyperService,
};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::{TcpListener, TcpStream},
    sync::watch,
    task::JoinSet,
    time::{sleep, timeout},
};
use tokio_rustls::TlsAcceptor;

use super::shares::{Seat, Seats, network};
use crate::metrics::Metrics;

/// Not counting those that have become streams.
const MOST_CONNECTIONS: usize = 4_096;
const HEAD_BYTES: usize = 64 * 1024;
/// For the TLS handshake, and for each request's head.
const PATIENCE: Duration = Duration::from_secs(30);
/// A connection takes requests for this long, and then has as long again to finish its last.
const LIFE: Duration = Duration::from_secs(600);
/// After a failure to accept, which usually means that the process is out of file descriptors.
const PAUSE: Duration = Duration::from_millis(100);

#[derive(Clone)]
pub(crate) struct Gate {
    pub(crate) tls: Option<TlsAcceptor>,
    /// `None` behind a proxy, where all connections come from one address.
    pub(crate) connections_per_address: Option<u32>,
    /// They change when a server takes the lead.
    pub(crate) routes: watch::Receiver<Router>,
    pub(crate) metrics: Metrics,
    pub(crate) stop: watch::Receiver<()>,
}

impl Gate {
    /// Returns once it is told to stop, and the requests under way have their answers.
    pub(crate) async fn serve(self, listener: TcpListener) {
        let each = self.connections_per_address.map_or(MOST_CONNECTIONS, |each| each as usize);
        let seats = Seats::<IpAddr>::new(MOST_CONNECTIONS, each.min(MOST_CONNECTIONS));
        let (mut stop, mut connections) = (self.stop.clone(), JoinSet::new());
        loop {
            let accepted = tokio::select! {
                _ = stop.changed() => break,
                Some(_) = connections.join_next() => continue,
                accepted = listener.accept() => accepted,
            };
            match accepted {
                Ok((socket, peer)) => match seats.try_take(network(peer.ip())) {
                    Some(seat) => drop(connections.spawn(self.clone().attend(socket, peer, seat))),
                    None => self.metrics.count_turned_away("connections"),
                },
                Err(error) => {
                    tracing::warn!(%error, "a connection cannot be taken");
                    sleep(PAUSE).await;
                }
            }
        }
        drop(listener);
        while connections.join_next().await.is_some() {}
    }

    async fn attend(self, socket: TcpStream, peer: SocketAddr, _seat: Seat) {
        if let Err(error) = socket.set_nodelay(true) {
            tracing::debug!(%peer, %error, "a connection keeps Nagle's delay");
        }
        let Some(tls) = self.tls.clone() else { return self.converse(socket, peer).await };
        match timeout(PATIENCE, tls.accept(socket)).await.unwrap_or_else(|late| Err(late.into())) {
            Ok(socket) => self.converse(socket, peer).await,
            Err(error) => tracing::debug!(%peer, %error, "a TLS handshake failed"),
        }
    }

    async fn converse(self, socket: impl AsyncRead + AsyncWrite + Unpin + Send + 'static, peer: SocketAddr) {
        let Self { routes, mut stop, .. } = self;
        let service = service_fn(move |mut request: Request<Incoming>| {
            request.extensions_mut().insert(ConnectInfo(peer));
            TowerToHyperService::new(routes.borrow().clone()).call(request)
        });
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(PATIENCE).max_buf_size(HEAD_BYTES);
        let mut connection = pin!(http.serve_connection(TokioIo::new(socket), service).with_upgrades());
        // However a connection ends, there is nobody left to tell.
        tokio::select! {
            _ = connection.as_mut() => return,
            _ = stop.changed() => {}
            () = sleep(LIFE) => {}
        }
        connection.as_mut().graceful_shutdown();
        let _ = timeout(LIFE, connection).await;
    }
}
