//! The console and the file viewer on Windows.

use std::{
    io::{self, IsTerminal},
    path::Path,
};

use winsafe::{AttachConsole, HWND, PidParent, co::MB, prelude::Handle};

/// A windowed program has no console. Only one that is about to end may borrow its parent's, since closing a console
/// ends all that are attached to it.
pub(crate) fn reach_console() {
    let _ = AttachConsole(PidParent::Parent);
}

pub(crate) fn tell_failure(words: &str) {
    reach_console();
    eprintln!("error: {words}");
    if !io::stderr().is_terminal() && !cfg!(debug_assertions) {
        let _ = HWND::NULL.MessageBox(words, "Ringside", MB::ICONERROR);
    }
}

/// False if no viewer took the file.
pub(crate) async fn view(path: &Path) -> io::Result<bool> {
    Ok(tokio::task::block_in_place(|| open::that_detached(path)).is_ok())
}
