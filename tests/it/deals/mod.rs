//! The forms of deals, without a window.

mod forms;
