//! Documents made from a real exchange's answers, and read back with `pdftotext`.

#[cfg(target_os = "linux")]
mod deals;
