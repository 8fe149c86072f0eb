//! The routes for passwords, tokens and authenticators.

use std::net::IpAddr;

use axum::{Json, extract::State, http::StatusCode};
use ringside_protocol::{
    Problem, Secret,
    http::{ChangePassword, ConfirmTotp, Reauthenticate, RecoveryCodes, Redeem, Refresh, SignIn, Tokens, TotpSeed},
};
use ringside_rules::{UserId, firm::User};

use super::{
    Server, Shared,
    request::{Answer, Bearer, Body, Failure, Peer},
};
use crate::{accounts::Caller, floor::Proof};

type Done = Result<StatusCode, Failure>;

impl Server {
    async fn prove(&self, user: UserId, password: Secret, from: IpAddr) -> Result<Proof, Problem> {
        let challenged = user.clone();
        let stored = self.sequencer.call(move |floor| floor.challenge(&challenged, from)).await?;
        Ok(Proof { user, hash: self.hasher.verify(stored, password).await?, from })
    }

    /// A token alone cannot change how its person signs in: that takes the password too.
    async fn reauthenticate(&self, token: Secret, password: Secret, from: IpAddr) -> Result<(Caller, Proof), Problem> {
        let caller = self.sequencer.call(move |floor| floor.bearer(&token)).await?;
        let proof = self.prove(caller.user.clone(), password, from).await?;
        Ok((caller, proof))
    }
}

pub(super) async fn sign_in(State(server): Shared, Peer(from): Peer, Body(body): Body<SignIn>) -> Answer<Tokens> {
    let SignIn { login, password, code, device } = body;
    let user = User::checked_login(&login).map_err(|_| Problem::BadCredentials)?;
    let proof = server.prove(user, password, from).await?;
    Ok(Json(server.sequencer.call(move |floor| floor.sign_in(&proof, code.as_ref(), &device)).await?))
}

pub(super) async fn redeem(State(server): Shared, Peer(from): Peer, Body(body): Body<Redeem>) -> Answer<Tokens> {
    let Redeem { login, code, password, device } = body;
    let user = User::checked_login(&login).map_err(|_| Problem::BadCode)?;
    let (invited, presented) = (user.clone(), code.clone());
    server.sequencer.call(move |floor| floor.check_invitation(&invited, &presented)).await?;
    let proof = Proof { hash: server.hasher.hash(user.as_str(), password).await?, user, from };
    Ok(Json(server.sequencer.call(move |floor| floor.redeem(proof, &code, &device)).await?))
}

pub(super) async fn refresh(State(server): Shared, Body(body): Body<Refresh>) -> Answer<Tokens> {
    Ok(Json(server.sequencer.call(move |floor| floor.refresh(&body.refresh_token)).await?))
}

pub(super) async fn sign_out(State(server): Shared, Bearer(token): Bearer) -> Done {
    server.sequencer.call(move |floor| floor.sign_out(&floor.bearer(&token)?)).await?;
    Ok(StatusCode::NO_CONTENT)
}

pub(super) async fn change_password(
    State(server): Shared,
    Bearer(token): Bearer,
    Peer(from): Peer,
    Body(body): Body<ChangePassword>,
) -> Done {
    let (caller, proof) = server.reauthenticate(token, body.password, from).await?;
    let new = server.hasher.hash(caller.user.as_str(), body.new_password).await?;
    server.sequencer.call(move |floor| floor.change_password(&proof, new, &caller.device)).await?;
    Ok(StatusCode::NO_CONTENT)
}

pub(super) async fn begin_totp(
    State(server): Shared,
    Bearer(token): Bearer,
    Peer(from): Peer,
    Body(body): Body<Reauthenticate>,
) -> Answer<TotpSeed> {
    let (_, proof) = server.reauthenticate(token, body.password, from).await?;
    Ok(Json(server.sequencer.call(move |floor| floor.begin_totp(&proof)).await?))
}

pub(super) async fn confirm_totp(
    State(server): Shared,
    Bearer(token): Bearer,
    Body(body): Body<ConfirmTotp>,
) -> Answer<RecoveryCodes> {
    let codes = server.sequencer.call(move |floor| floor.confirm_totp(&floor.bearer(&token)?, &body.code));
    Ok(Json(RecoveryCodes { codes: codes.await? }))
}

pub(super) async fn remove_totp(
    State(server): Shared,
    Bearer(token): Bearer,
    Peer(from): Peer,
    Body(body): Body<Reauthenticate>,
) -> Done {
    let (_, proof) = server.reauthenticate(token, body.password, from).await?;
    server.sequencer.call(move |floor| floor.remove_totp(&proof)).await?;
    Ok(StatusCode::NO_CONTENT)
}
