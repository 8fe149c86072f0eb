//! The real window in a hostile office.

mod lost_frame;
mod markup;
mod office;
mod proxy;
