//! The real window in a hostile office.

mod markup;
mod office;
mod proxy;
