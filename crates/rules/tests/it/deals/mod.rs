//! From the request to the freed guarantee (rulebook §11 to §14).

mod before;
mod calendar;
mod defaults;
mod money;
mod remainder;
mod settlement;
mod world;
