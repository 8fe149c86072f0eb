//! Tests in the real window.

mod start;
