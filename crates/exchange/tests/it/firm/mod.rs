//! A firm at the exchange: who its people are, what each may do, and the conditions on its orders.

mod access;
mod authenticator;
pub(crate) mod conditions;
mod limits;
mod records;
mod sign_in;

pub(crate) use self::sign_in::PASSWORD;
