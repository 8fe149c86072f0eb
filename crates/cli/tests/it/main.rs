//! `ringside-cli` as a person or a script runs it.

#![cfg(test)]

mod exchange;
mod firm;
mod program;
mod replay;
