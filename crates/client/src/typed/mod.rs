//! Numbers and times as people type them. They are read here and nowhere else, the same in both languages.

#[cfg(test)]
mod desk;
mod number;
mod time;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use self::{
    number::{Reading, read, write},
    time::{read_date, read_time, write_time},
};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum Language {
    #[default]
    Ro,
    En,
}
