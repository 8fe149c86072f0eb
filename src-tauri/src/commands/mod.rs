//! What the UI can ask for: one file per area, each command a few lines over a crate that knows nothing of Tauri.

pub(crate) mod account;
pub(crate) mod app;
pub(crate) mod connect;
pub(crate) mod desk;
pub(crate) mod practice;

use std::sync::Arc;

use tauri::ipc::Invoke;

type Host<'a> = tauri::State<'a, Arc<crate::host::Host>>;

pub(crate) fn handler() -> impl Fn(Invoke) -> bool + Send + Sync + 'static {
    tauri::generate_handler![
        account::act,
        account::ask,
        account::begin_totp,
        account::change_password,
        account::confirm_totp,
        account::remove_totp,
        app::attach,
        app::close_window,
        app::frame_received,
        app::open_window,
        app::quit,
        app::remember,
        app::set_desk_settings,
        app::set_language,
        app::set_theme,
        app::toggle_full_screen,
        app::watch,
        connect::forget_exchange,
        connect::open_practice,
        connect::resume,
        connect::sign_in,
        connect::sign_out,
        connect::test_connection,
        practice::practice_catalogue,
        practice::reset_practice,
        practice::skip_ahead,
        practice::start_exercise,
        practice::take_role,
        desk::arm,
        desk::disarm,
        desk::send_order,
    ]
}
