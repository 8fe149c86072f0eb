//! The practice market from outside: a person's link to it, and its controls.

mod coordinator;
mod exercises;
mod keeping;
mod visit;
