//! The menu bar of macOS, without which Cmd C and Cmd V do nothing there. The other systems have none.

use std::sync::Arc;

use ringside_client::typed::Language;
use tauri::{
    AppHandle, Manager, Wry,
    menu::{Menu, MenuItem, SubmenuBuilder, WINDOW_SUBMENU_ID},
};

use crate::host::Host;

/// The system's own item would end the app without asking.
pub(crate) const QUIT: &str = "quit";

/// In the user's language.
pub(crate) fn show(app: &AppHandle) {
    if cfg!(target_os = "macos") {
        let language = app.state::<Arc<Host>>().preferences.read(|chosen| chosen.language);
        if let Err(error) = build(app, language).and_then(|menu| app.set_menu(menu)) {
            tracing::warn!(%error, "the menu bar was not set");
        }
    }
}

fn build(app: &AppHandle, language: Language) -> tauri::Result<Menu<Wry>> {
    let say = |romanian, english| match language {
        Language::Ro => romanian,
        Language::En => english,
    };
    let quit = MenuItem::with_id(app, QUIT, say("Închide Ringside", "Quit Ringside"), true, Some("CmdOrCtrl+Q"))?;
    let ringside = SubmenuBuilder::new(app, "Ringside")
        .about_with_text(say("Despre Ringside", "About Ringside"), None)
        .separator()
        .hide_with_text(say("Ascunde Ringside", "Hide Ringside"))
        .hide_others_with_text(say("Ascunde celelalte", "Hide Others"))
        .show_all_with_text(say("Afișează tot", "Show All"))
        .separator()
        .item(&quit)
        .build()?;
    let edit = SubmenuBuilder::new(app, say("Editare", "Edit"))
        .undo_with_text(say("Anulează", "Undo"))
        .redo_with_text(say("Refă", "Redo"))
        .separator()
        .cut_with_text(say("Taie", "Cut"))
        .copy_with_text(say("Copiază", "Copy"))
        .paste_with_text(say("Lipește", "Paste"))
        .select_all_with_text(say("Selectează tot", "Select All"))
        .build()?;
    let window = SubmenuBuilder::with_id(app, WINDOW_SUBMENU_ID, say("Fereastră", "Window"))
        .minimize_with_text(say("Minimizează", "Minimise"))
        .maximize_with_text("Zoom")
        .fullscreen_with_text(say("Ecran complet", "Full Screen"))
        .separator()
        .close_window_with_text(say("Închide fereastra", "Close Window"))
        .build()?;
    Menu::with_items(app, &[&ringside, &edit, &window])
}
