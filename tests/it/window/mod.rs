//! Tests in the real window.

mod start;
mod connection;
mod console;
mod desk;
mod firm;
mod practice;
mod trading;
