//! The command line. Having a test here also makes `cargo test` build the binary that the window tests drive.

use std::{fs, process::Command};

/// Its exit status and all that it printed, with no display.
fn run(arguments: &[&str]) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ringside"));
    command.args(arguments).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("GDK_BACKEND");
    let output = command.output().expect("it is built");
    (output.status.code(), String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned())
}

#[test]
fn the_version_the_help_and_completions_need_no_display() {
    assert_eq!(run(&["--version"]), (Some(0), format!("ringside {}\n", env!("CARGO_PKG_VERSION"))));
    let shells = ["bash", "zsh", "fish", "powershell"].map(|shell| vec!["completions", shell]);
    for arguments in shells.into_iter().chain([vec!["--help"]]) {
        let (status, said) = run(&arguments);
        assert!(status == Some(0) && said.contains("data") && said.contains("connect"), "{arguments:?}: {said}");
    }
    let (status, said) = run(&["--connect", "http://bursa.example"]);
    assert!(status == Some(2) && said.contains("https"), "{said}");
}

#[test]
fn a_folder_that_cannot_be_a_profile_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("taken");
    fs::write(&file, "").unwrap();
    let (status, said) = run(&["--data", file.to_str().unwrap()]);
    assert!(status == Some(1) && said.contains("taken cannot hold Ringside's data"), "{said}");
}

#[cfg(target_os = "linux")]
#[test]
fn without_a_display_it_says_so_and_still_keeps_the_choice_of_graphics() {
    use std::os::unix::fs::MetadataExt;

    let folder = tempfile::tempdir().unwrap();
    let profile = folder.path().join("profile");
    for (choice, is_safe) in [(&["--graphics", "safe"][..], true), (&[], true), (&["--graphics", "normal"], false)] {
        let (status, said) = run(&[&["--data", profile.to_str().unwrap()], choice].concat());
        assert!(status == Some(1) && said.contains("there is no display"), "{said}");
        assert_eq!(profile.join("safe-graphics").exists(), is_safe);
    }
    assert_eq!(profile.metadata().unwrap().mode() & 0o077, 0, "only its owner can look into a profile");
}
