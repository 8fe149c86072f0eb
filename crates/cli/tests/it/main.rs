//! `ringside-cli` as a person or a script runs it.

#![cfg(test)]

mod firm;
mod program;
mod replay;
