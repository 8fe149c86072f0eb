//! One signed-in person at one exchange: their tokens, renewed as needed, and the routes that take them.

use std::{sync::Arc, time::Duration};

use futures_util::future::BoxFuture;
use reqwest::{Method, RequestBuilder, Response};
use ringside_protocol::{
    Outcome, Problem, Query, Receipt, Reply, Secret,
    http::{
        self, ChangePassword, ConfirmTotp, Reauthenticate, RecoveryCodes, Refresh, Submit, Tokens, TotpSeed, Uploaded,
    },
    limits,
};
use ringside_rules::{UserId, firm::DocumentId};
use serde::Serialize;
use tokio::sync::{Mutex, watch};

use crate::{
    Endpoint, Keeping, RequestError, TokenVault, VaultError,
    endpoint::{Server, bytes, json},
    vault,
};

const TRANSFER_LIMIT: Duration = Duration::from_secs(600);

type TokenSource = dyn Fn() -> BoxFuture<'static, Option<Tokens>> + Send + Sync;

/// Cheap to clone; the clones share one pair of tokens.
#[derive(Clone)]
pub struct Account {
    endpoint: Endpoint,
    user: UserId,
    /// Held while renewing, so that a refresh token is never used by two requests at once.
    access: Arc<Mutex<Option<Secret>>>,
    /// `None` once signed out.
    refresh: watch::Sender<Option<Secret>>,
    keeping: watch::Sender<Keeping>,
    source: Option<Arc<TokenSource>>,
}

impl Account {
    /// From the tokens of a sign-in, or those that an exchange in the same process issued.
    pub fn new(endpoint: Endpoint, tokens: Tokens) -> Self {
        Self::holding(endpoint, tokens.user, Some(tokens.access_token), tokens.refresh_token)
    }

    /// From the token that an earlier run left in `vault`, if any. It needs no network.
    pub async fn resume(
        endpoint: Endpoint,
        user: UserId,
        vault: Arc<dyn TokenVault>,
    ) -> Result<Option<Self>, VaultError> {
        let token = vault::load(vault.clone()).await?;
        Ok(token.map(|token| Self::holding(endpoint, user, None, token).kept_in(vault)))
    }

    fn holding(endpoint: Endpoint, user: UserId, access: Option<Secret>, refresh: Secret) -> Self {
        Self {
            endpoint,
            user,
            access: Arc::new(Mutex::new(access)),
            refresh: watch::Sender::new(Some(refresh)),
            keeping: watch::Sender::new(Keeping::Nothing),
            source: None,
        }
    }

    /// Keeps the refresh token in `vault` from now on, and clears it on signing out. Call it within tokio.
    pub fn kept_in(self, vault: Arc<dyn TokenVault>) -> Self {
        self.keeping.send_replace(Keeping::Storing);
        tokio::spawn(vault::mirror(vault, self.refresh.subscribe(), self.keeping.clone()));
        self
    }

    /// Asks `source` for new tokens whenever the exchange no longer honours these, in place of a password.
    pub fn with_token_source<Issue>(mut self, source: impl Fn() -> Issue + Send + Sync + 'static) -> Self
    where
        Issue: Future<Output = Option<Tokens>> + Send + 'static,
    {
        self.source = Some(Arc::new(move || Box::pin(source())));
        self
    }

    pub fn endpoint(&self) -> &Endpoint {
        &self.endpoint
    }

    pub fn user(&self) -> &UserId {
        &self.user
    }

    pub fn keeping(&self) -> watch::Receiver<Keeping> {
        self.keeping.subscribe()
    }

    /// Forgets the tokens here even if the exchange cannot be told.
    pub async fn sign_out(&self) -> Result<(), RequestError> {
        let told = self.send(|server| server.request(Method::POST, http::SIGN_OUT)).await;
        let mut access = self.access.lock().await;
        *access = None;
        self.refresh.send_replace(None);
        told.map(drop)
    }

    pub async fn change_password(&self, request: &ChangePassword) -> Result<(), RequestError> {
        self.post(http::PASSWORD, request).await.map(drop)
    }

    pub async fn begin_totp(&self, request: &Reauthenticate) -> Result<TotpSeed, RequestError> {
        json(self.post(http::TOTP_BEGIN, request).await?).await
    }

    pub async fn confirm_totp(&self, request: &ConfirmTotp) -> Result<RecoveryCodes, RequestError> {
        json(self.post(http::TOTP_CONFIRM, request).await?).await
    }

    pub async fn remove_totp(&self, request: &Reauthenticate) -> Result<(), RequestError> {
        self.post(http::TOTP_REMOVE, request).await.map(drop)
    }

    pub async fn upload(&self, document: &[u8]) -> Result<DocumentId, RequestError> {
        if document.len() > limits::DOCUMENT_BYTES {
            return Err(Problem::TooLarge { limit: limits::DOCUMENT_BYTES as u64 }.into());
        }
        let request = |server: &Server| server.request(Method::POST, http::DOCUMENTS).timeout(TRANSFER_LIMIT);
        let uploaded: Uploaded = json(self.send(|server| request(server).body(document.to_vec())).await?).await?;
        Ok(uploaded.document)
    }

    pub async fn download(&self, document: &DocumentId) -> Result<Vec<u8>, RequestError> {
        let name: String = url::form_urlencoded::byte_serialize(document.0.as_bytes()).collect();
        let route = format!("{}/{name}", http::DOCUMENTS);
        let response = self.send(|server| server.request(Method::GET, &route).timeout(TRANSFER_LIMIT)).await?;
        bytes(response, limits::DOCUMENT_BYTES).await
    }

    /// A command without a stream, unchecked and unsaved. After an error its outcome is unknown: submit it again.
    pub async fn submit(&self, command: &Submit) -> Result<Outcome, RequestError> {
        Ok(self.submit_for_receipt(command).await?.0)
    }

    /// The same, with the exchange's receipt.
    pub async fn submit_for_receipt(&self, command: &Submit) -> Result<(Outcome, Option<Receipt>), RequestError> {
        let request = |server: &Server| server.request(Method::POST, http::COMMANDS).timeout(TRANSFER_LIMIT);
        let response = self.send(|server| request(server).json(command)).await?;
        let header = response.headers().get(http::RECEIPT_HEADER).and_then(|value| value.to_str().ok());
        let receipt = header.map(|text| Receipt(text.into()));
        Ok((json(response).await?, receipt))
    }

    /// A query without a stream.
    pub async fn query(&self, query: &Query) -> Result<Reply, RequestError> {
        match json(self.post(http::QUERIES, query).await?).await? {
            Reply::Failed { problem } => Err(problem.into()),
            reply => Ok(reply),
        }
    }

    async fn post(&self, route: &str, body: &impl Serialize) -> Result<Response, RequestError> {
        self.send(|server| server.request(Method::POST, route).json(body)).await
    }

    async fn send(&self, build: impl Fn(&Server) -> RequestBuilder) -> Result<Response, RequestError> {
        let build = &build;
        self.authorised(|token| self.endpoint.send(move |server| build(server).bearer_auth(token.expose()))).await
    }

    /// Makes a request, and once more with a new access token if that one has expired.
    pub(crate) async fn authorised<T, Request>(&self, request: impl Fn(Secret) -> Request) -> Result<T, RequestError>
    where
        Request: Future<Output = Result<T, RequestError>>,
    {
        let token = self.access_token(None).await?;
        match request(token.clone()).await {
            Err(error) if is_disowned(&error) => request(self.access_token(Some(&token)).await?).await,
            result => result,
        }
    }

    async fn access_token(&self, rejected: Option<&Secret>) -> Result<Secret, RequestError> {
        let mut access = self.access.lock().await;
        if let Some(token) = access.as_ref().filter(|token| Some(*token) != rejected) {
            return Ok(token.clone());
        }
        *access = None;
        let tokens = self.renew().await?;
        self.refresh.send_replace(Some(tokens.refresh_token));
        Ok(access.insert(tokens.access_token).clone())
    }

    async fn renew(&self) -> Result<Tokens, RequestError> {
        let refresh_token = self.refresh.borrow().clone().ok_or(Problem::SignedOut)?;
        match (self.endpoint.refresh(&Refresh { refresh_token }).await, &self.source) {
            (Err(error), Some(source)) if is_disowned(&error) => source().await.ok_or(Problem::SignedOut.into()),
            (Err(error), None) if is_disowned(&error) => {
                self.refresh.send_replace(None);
                Err(Problem::SignedOut.into())
            }
            (result, _) => result,
        }
    }
}

fn is_disowned(error: &RequestError) -> bool {
    matches!(error.problem(), Some(Problem::Unauthenticated | Problem::SignedOut))
}
