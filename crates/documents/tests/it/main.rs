//! Files in and out, through the crate's public interface.

#![cfg(test)]

mod desk;
mod firm;
