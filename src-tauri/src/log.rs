//! The log: on standard error as `RINGSIDE_LOG` asks, and in the profile as two files of bounded size.

use std::{
    fs::{self, File},
    io::{self, Write},
    panic,
    path::{Path, PathBuf},
    sync::Mutex,
};

use tracing::Level;
use tracing_subscriber::{EnvFilter, filter::Targets, fmt, prelude::*};

/// Oldest first.
const FILES: [&str; 2] = ["ringside.1.log", "ringside.log"];
const FILE_BYTES: u64 = 1024 * 1024;

/// Without a profile there is no file.
pub(crate) fn start(profile: Option<&Path>) {
    let asked = EnvFilter::try_from_env("RINGSIDE_LOG").unwrap_or_else(|_| "warn".into());
    // The files go to support, so `RINGSIDE_LOG` does not reach them: lower levels and libraries tell of orders.
    let harmless = Targets::new().with_target("ringside", Level::INFO);
    let files = profile.map(|profile| {
        let writer = Mutex::new(Rotating { folder: folder(profile), file_bytes: FILE_BYTES });
        fmt::layer().with_ansi(false).with_writer(writer).with_filter(harmless)
    });
    tracing_subscriber::registry().with(fmt::layer().with_writer(io::stderr).with_filter(asked)).with(files).init();

    let print = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        print(panic);
        // Its message may quote any value.
        tracing::error!(at = panic.location().map(tracing::field::display), "a thread panicked");
    }));
    tracing::info!(version = env!("CARGO_PKG_VERSION"), "started");
}

/// All that the files hold, oldest first.
pub(crate) fn read(profile: &Path) -> String {
    let bytes = FILES.map(|name| fs::read(folder(profile).join(name)).unwrap_or_default());
    String::from_utf8_lossy(&bytes.concat()).into_owned()
}

fn folder(profile: &Path) -> PathBuf {
    profile.join("logs")
}

struct Rotating {
    folder: PathBuf,
    file_bytes: u64,
}

/// Each write is a whole line. Lines are rare, so the file is not kept open.
impl Write for Rotating {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        let [older, newer] = FILES.map(|name| self.folder.join(name));
        fs::create_dir_all(&self.folder)?;
        if fs::metadata(&newer).is_ok_and(|file| file.len() + line.len() as u64 > self.file_bytes) {
            fs::rename(&newer, older)?;
        }
        File::options().create(true).append(true).open(newer)?.write_all(line)?;
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_oldest_lines_give_way_also_across_starts() {
        let profile = tempfile::tempdir().unwrap();
        for number in 10..35 {
            let mut log = Rotating { folder: folder(profile.path()), file_bytes: 30 };
            log.write_all(format!("{number}\n").as_bytes()).unwrap();
        }
        let kept: Vec<u32> = read(profile.path()).lines().map(|line| line.parse().unwrap()).collect();
        assert_eq!(kept, Vec::from_iter(20..35));
        assert_eq!(fs::read_dir(folder(profile.path())).unwrap().count(), 2);
    }
}
