//! What the UI can ask for: one file per area, each command a few lines over a crate that knows nothing of Tauri.

pub(crate) mod account;
pub(crate) mod alerts;
pub(crate) mod app;
pub(crate) mod blotter;
pub(crate) mod connect;
pub(crate) mod console;
pub(crate) mod deals;
pub(crate) mod desk;
pub(crate) mod office;
pub(crate) mod papers;
pub(crate) mod practice;
pub(crate) mod stop;
pub(crate) mod support;
pub(crate) mod typed;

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
        account::save_receipts,
        alerts::try_notification,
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
        blotter::export_sheet,
        connect::forget_exchange,
        connect::open_practice,
        connect::resume,
        connect::sign_in,
        connect::sign_out,
        connect::test_connection,
        console::copy_asset,
        console::earlier_assets,
        deals::copy_request,
        deals::export_calendar,
        deals::past_deal,
        deals::start_generation,
        office::close_client_list,
        office::export_clients,
        office::export_statement,
        office::import_client_list,
        office::open_client_list,
        office::open_document,
        office::reread_client_list,
        office::suggest_clients,
        office::upload_document,
        papers::make_paper,
        papers::save_report_workbook,
        practice::practice_catalogue,
        practice::reset_practice,
        practice::skip_ahead,
        practice::start_exercise,
        practice::take_role,
        stop::lift_stop,
        stop::stop_everything,
        support::save_support_report,
        desk::arm,
        desk::disarm,
        desk::send_order,
        typed::read_number,
        typed::write_number,
    ]
}
