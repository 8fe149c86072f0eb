//! Tests in the real window.

mod start;
mod connection;
mod console;
mod deals;
mod desk;
mod faults;
mod firm;
mod manners;
mod practice;
mod trading;
