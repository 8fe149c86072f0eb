//! The profile's folder, and its one running terminal. A second start has the first raise its window, and ends.
//!
//! Tauri's plugin for this knows one instance of an app, not one of each profile.

use std::{
    fs::{self, DirBuilder, File, TryLockError},
    io,
    net::{Ipv4Addr, UdpSocket},
    path::{self, Path, PathBuf},
    sync::Arc,
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};
use tauri::AppHandle;

use crate::windows;

/// Holds a loopback port, and a word that only the profile's owner can read.
const DOORBELL: &str = "doorbell";
/// The other terminal may still be starting, or writing its stores before it ends.
const PATIENCE: Duration = Duration::from_secs(15);
const PAUSE: Duration = Duration::from_millis(100);

pub(crate) enum Claim {
    /// For as long as `lock` is open.
    Ours {
        lock: File,
        doorbell: Option<Doorbell>,
    },
    Raised,
    /// Another terminal holds the profile, and hangs.
    Unanswered,
}

pub(crate) fn prepare(chosen: Option<PathBuf>, identifier: &str) -> Result<PathBuf> {
    let profile = match chosen {
        Some(folder) => path::absolute(folder)?,
        None => dirs::data_local_dir().context("there is no home folder; choose one with --data")?.join(identifier),
    };
    let mut builder = DirBuilder::new();
    // The outbox holds the firm's ceilings.
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(&profile).with_context(|| unusable(&profile))?;
    Ok(profile)
}

/// Two terminals on one profile would overwrite each other's preferences and tokens.
pub(crate) fn claim(profile: &Path) -> Result<Claim> {
    // Windows cannot lock a file that is opened only to append.
    let lock = File::options().create(true).write(true).truncate(false).open(profile.join("lock"));
    let lock = lock.with_context(|| unusable(profile))?;
    let (caller, deadline) = (loopback_socket(), Instant::now() + PATIENCE);
    while Instant::now() < deadline {
        match lock.try_lock() {
            Ok(()) => return Ok(Claim::Ours { lock, doorbell: Doorbell::fit(profile).ok() }),
            Err(TryLockError::Error(error)) => return Err(error).with_context(|| unusable(profile)),
            Err(TryLockError::WouldBlock) => {}
        }
        if caller.as_ref().is_ok_and(|caller| ring(caller, profile).is_some()) {
            return Ok(Claim::Raised);
        }
        thread::sleep(PAUSE);
    }
    Ok(Claim::Unanswered)
}

fn unusable(profile: &Path) -> String {
    format!("{} cannot hold Ringside's data; choose another folder with --data", profile.display())
}

fn loopback_socket() -> io::Result<UdpSocket> {
    UdpSocket::bind((Ipv4Addr::LOCALHOST, 0))
}

/// `None` if there was no answer yet.
fn ring(caller: &UdpSocket, profile: &Path) -> Option<()> {
    let doorbell = fs::read_to_string(profile.join(DOORBELL)).ok()?;
    let (port, word) = doorbell.split_once(' ')?;
    caller.set_read_timeout(Some(PAUSE)).ok()?;
    caller.send_to(word.as_bytes(), (Ipv4Addr::LOCALHOST, port.parse().ok()?)).ok()?;
    let mut answer = [0; 64];
    let length = caller.recv(&mut answer).ok()?;
    (answer[..length] == *word.as_bytes()).then_some(())
}

pub(crate) struct Doorbell {
    socket: UdpSocket,
    word: String,
}

impl Doorbell {
    fn fit(profile: &Path) -> io::Result<Self> {
        let (socket, word) = (loopback_socket()?, rand::random::<u128>().to_string());
        fs::write(profile.join(DOORBELL), format!("{} {word}", socket.local_addr()?.port()))?;
        Ok(Self { socket, word })
    }

    /// The main thread answers, so a terminal that hangs or is ending never claims to have shown itself.
    pub(crate) fn answer(self, app: AppHandle) {
        let doorbell = Arc::new(self);
        thread::spawn(move || {
            let mut heard = [0; 64];
            loop {
                match doorbell.socket.recv_from(&mut heard) {
                    Ok((length, caller)) if heard[..length] == *doorbell.word.as_bytes() => {
                        let (doorbell, raised) = (doorbell.clone(), app.clone());
                        let _ = app.run_on_main_thread(move || {
                            windows::raise_main(&raised);
                            let _ = doorbell.socket.send_to(doorbell.word.as_bytes(), caller);
                        });
                    }
                    Ok(_) => {}
                    // Windows reports here that an earlier caller had gone.
                    Err(_) => thread::sleep(PAUSE),
                }
            }
        });
    }
}
