//! The practice market from outside: a person's link to it, and its controls.

mod coordinator;
mod deals;
mod exercises;
mod keeping;
mod visit;
