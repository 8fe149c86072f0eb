//! The way to a window's page.
//!
//! Tauri's channel has the page fetch any message over 8 kB, and holds back the later ones meanwhile. It also wraps each
//! in a program of its own, which WebKit compiles and keeps. A call whose one argument is JSON is only parsed.

use tauri::Webview;

use super::Frame;

pub(crate) struct Page {
    pub(crate) webview: Webview,
    /// Chosen by the page, which after a reload passes over what was on its way to the one before.
    pub(crate) number: u32,
}

impl Page {
    pub(super) fn send(&self, frame: &Frame) -> tauri::Result<()> {
        self.webview.eval(format!("ringsideFrame({})", serde_json::to_string(frame)?))
    }
}
