//! From the request to the freed guarantee.

mod before;
mod calendar;
mod defaults;
mod money;
mod remainder;
mod rescheduling;
mod reserves;
mod settlement;
mod silence;
mod world;
