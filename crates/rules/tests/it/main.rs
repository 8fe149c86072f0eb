//! The engine from outside: short stories for what the scenario files leave out, and properties of random sessions.

mod advice;
mod assets;
mod deals;
mod directions;
mod firm;
mod random;
mod special;
mod story;
