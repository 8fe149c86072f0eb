//! The user's files. A page never names a path: it comes from the system's dialog, or from a drop on the window.

use std::{
    io,
    path::{Path, PathBuf},
};

use parking_lot::Mutex;
use ringside_client::typed::Language;
use ringside_documents::table::{Dialect, Table, TableFormat};
use serde::Deserialize;
use tauri::Window;
use tauri_plugin_dialog::{DialogExt, FileDialogBuilder, FilePath};
use tokio::{fs, sync::oneshot};
use ts_rs::TS;

use crate::{
    failure::{Failure, Result},
    system,
};

/// How a file starts, for the kinds that are safe to hand to the system's viewer.
const VIEWABLE: [(&[u8], &str); 3] = [(b"%PDF-", "pdf"), (b"\x89PNG\r\n", "png"), (b"\xff\xd8\xff", "jpg")];

static LAST_DROPPED: Mutex<Option<PathBuf>> = Mutex::new(None);

#[derive(Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum FileSource {
    Dialog {
        title: String,
    },
    /// The file that the last `file_dropped` signal told of.
    Dropped,
}

pub(crate) fn note_drop(path: &Path) {
    *LAST_DROPPED.lock() = Some(path.to_owned());
}

/// `None` if the user chose nothing.
pub(crate) async fn choose(window: &Window, source: FileSource) -> Option<PathBuf> {
    let FileSource::Dialog { title } = source else { return LAST_DROPPED.lock().take() };
    let (chosen, choice) = oneshot::channel();
    dialog(window).set_title(title).pick_file(|path| drop(chosen.send(path)));
    path_from(choice).await
}

/// Asks where, then writes what `content` gives. Answers with the path, or `None` if the user chose none.
pub(crate) async fn save(
    window: &Window,
    suggested_name: &str,
    content: impl Future<Output = Result<Vec<u8>>>,
) -> Result<Option<String>> {
    let (chosen, choice) = oneshot::channel();
    dialog(window).set_file_name(plain_name(suggested_name)).save_file(|path| drop(chosen.send(path)));
    let Some(path) = path_from(choice).await else { return Ok(None) };
    fs::write(&path, content.await?).await.map_err(Failure::other)?;
    Ok(Some(path.display().to_string()))
}

/// The same for a table, whose title is the suggested name.
pub(crate) async fn save_table(window: &Window, table: Table, format: TableFormat) -> Result<Option<String>> {
    let extension = match format {
        TableFormat::Csv => "csv",
        TableFormat::Xlsx => "xlsx",
    };
    let content = async { tokio::task::block_in_place(|| table.write(format)).map_err(Failure::other) };
    save(window, &format!("{}.{extension}", table.title), content).await
}

/// Shows a PDF or a picture in the system's viewer. Anything else may be a program, so it is only saved, as
/// is what no viewer takes. The content decides, never the name.
pub(crate) async fn show_or_save(
    window: &Window,
    profile: &Path,
    name: &str,
    content: Vec<u8>,
) -> Result<Option<String>> {
    if let Some((_, extension)) = VIEWABLE.iter().find(|(start, _)| content.starts_with(start)) {
        let path = shown_path(profile, name, extension);
        if show(&path, &content).await.unwrap_or(false) {
            return Ok(None);
        }
    }
    save(window, name, async { Ok(content) }).await
}

/// Other firms' documents do not outstay the run in which they were looked at.
pub(crate) fn forget_shown(profile: &Path) {
    let _ = std::fs::remove_dir_all(shown_folder(profile));
}

fn shown_folder(profile: &Path) -> PathBuf {
    profile.join("shown")
}

async fn show(path: &Path, content: &[u8]) -> io::Result<bool> {
    fs::create_dir_all(path.parent().unwrap_or(path)).await?;
    fs::write(path, content).await?;
    system::view(path).await
}

pub(crate) fn dialect(language: Language) -> Dialect {
    match language {
        Language::Ro => Dialect::Romanian,
        Language::En => Dialect::English,
    }
}

fn dialog(window: &Window) -> FileDialogBuilder<tauri::Wry> {
    window.dialog().file().set_parent(window)
}

async fn path_from(choice: oneshot::Receiver<Option<FilePath>>) -> Option<PathBuf> {
    choice.await.ok()??.into_path().ok()
}

fn shown_path(profile: &Path, name: &str, extension: &str) -> PathBuf {
    shown_folder(profile).join(plain_name(name)).with_extension(extension)
}

/// A name may come from another firm, so it must not lead to another folder or to a device, nor hide its ending.
fn plain_name(name: &str) -> String {
    let turns_text = |letter| matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_unsafe = |letter: char| letter.is_control() || turns_text(letter) || r#"/\:*?"<>|"#.contains(letter);
    let plain = name.replace(is_unsafe, "_");
    // Windows drops dots and spaces from a name's end, which would make `.. ` the folder above.
    match plain.trim_matches(['.', ' ']) {
        "" => "document".to_owned(),
        plain if is_windows_device(plain) => format!("_{plain}"),
        plain => plain.to_owned(),
    }
}

/// In any folder, and whatever its extension.
fn is_windows_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end().to_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str())
        || port.is_some_and(|number| number.chars().count() == 1 && number.chars().all(char::is_numeric))
}

#[cfg(test)]
mod faults {
    use super::*;

    #[test]
    fn an_attachments_name_cannot_choose_its_path() {
        let profile = Path::new("profile");
        for (name, saved_as) in [
            ("Certificat de înregistrare.pdf", "Certificat de înregistrare.pdf"),
            ("../../.bashrc", "_.._.bashrc"),
            ("/etc/passwd", "_etc_passwd"),
            (r"..\..\Startup\run.bat", "_.._Startup_run.bat"),
            (r"C:act.pdf:stream", "C_act.pdf_stream"),
            (r"\\server\share", "__server_share"),
            ("..", "document"),
            (" .. ", "document"),
            ("", "document"),
            ("nul", "_nul"),
            ("Com1 .pdf", "_Com1 .pdf"),
            ("Comanda.pdf", "Comanda.pdf"),
            ("act\u{202e}fdp.exe", "act_fdp.exe"),
            ("act\0\n.pdf", "act__.pdf"),
        ] {
            assert_eq!(plain_name(name), saved_as);
            let shown = shown_path(profile, name, "png");
            assert_eq!((shown.parent(), shown.extension()), (Some(&*shown_folder(profile)), Some("png".as_ref())));
        }
    }
}
