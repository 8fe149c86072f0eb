//! The real terminal in a real window, on a desktop of its own. Needs WebKitGTK's driver, so Linux only.
//!
//! A target is a `data-test` name. Names with spaces between them nest (`"ticket price"`), and CSS may follow a
//! name (`"orders-row[data-key='7']"`). Every action waits until its target is ready for it.

mod accessibility;
mod desktop;
mod driver;
mod files;
mod input;
mod minimised;
mod others;
mod process;
mod reading;
mod signing_in;
mod terminal;
mod trading;
mod waiting;

pub use minimised::{Minimised, Notifications};
pub use process::{Process, binary};
pub use terminal::{Options, Terminal};
