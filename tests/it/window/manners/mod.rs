//! How the terminal behaves as one program among others on a desktop.

mod starts;
mod support;
