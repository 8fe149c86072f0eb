//! A firm at the exchange: who its people are, what each may do, and the conditions on its orders.

mod access;
mod authenticator;
mod conditions;
mod sign_in;
