//! Plain requests, with none of the client crate's checks or retries in the way.

use reqwest::{Method, RequestBuilder};
use ringside_protocol::{Problem, Secret};
use schemars::JsonSchema;
use serde::{Serialize, de::DeserializeOwned};

use crate::schema;

pub(crate) struct Request(RequestBuilder);

pub(crate) fn client() -> reqwest::Client {
    #[allow(deprecated, reason = "the client crate chooses the same provider")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    reqwest::Client::builder().no_proxy().tls_certs_only([]).build().unwrap()
}

impl Request {
    pub(crate) fn new(client: &reqwest::Client, method: Method, url: String) -> Self {
        Self(client.request(method, url))
    }

    pub(crate) fn bearing(self, token: &Secret) -> Self {
        Self(self.0.bearer_auth(token.expose()))
    }

    /// As a proxy in front would report it.
    pub(crate) fn coming_from(self, address: &str) -> Self {
        Self(self.0.header("x-forwarded-for", address))
    }

    pub(crate) fn json(self, body: &(impl Serialize + JsonSchema)) -> Self {
        self.bytes(schema::write(body))
    }

    pub(crate) fn bytes(self, body: impl Into<Vec<u8>>) -> Self {
        Self(self.0.body(body.into()))
    }

    pub(crate) async fn text(self) -> Result<String, Problem> {
        let response = self.0.send().await.unwrap();
        let (status, text) = (response.status(), response.text().await.unwrap());
        if status.is_success() { Ok(text) } else { Err(schema::read(&text)) }
    }

    pub(crate) async fn answer<T: JsonSchema + DeserializeOwned>(self) -> Result<T, Problem> {
        Ok(schema::read(&self.text().await?))
    }

    pub(crate) async fn done(self) -> Result<(), Problem> {
        self.text().await.map(drop)
    }
}
