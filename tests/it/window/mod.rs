//! Tests in the real window.

mod connection;
mod console;
mod deals;
mod desk;
mod faults;
mod firm;
mod manners;
mod practice;
mod start;
mod trading;
