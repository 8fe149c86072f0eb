//! A second start, and a second profile.

use std::fs;

use anyhow::{Context, Result, ensure};
use ringside_tests::{market::Market, window::Options};
use serde_json::json;

#[tokio::test]
async fn another_profile_opens_beside_the_first_on_the_screen_and_a_second_start_raises_the_window() -> Result<()> {
    let market = Market::empty().await?;
    let terminal = market.sign_in_screen(Options { screen: (1440, 860), ..Options::default() }).await?;
    let windows = || terminal.xdotool(&["search", "--onlyvisible", "--class", "ringside"]);
    let first = windows()?;

    // Last seen on a larger screen, so that only a corner of it would show on this one.
    let profile = terminal.home().join("other");
    let place = json!({ "main": {
        "x": 1400, "y": 800, "prev_x": 0, "prev_y": 0, "width": 1000, "height": 600,
        "maximized": false, "visible": true, "decorated": true, "fullscreen": false,
    }});
    fs::create_dir(&profile)?;
    fs::write(profile.join("windows.json"), place.to_string())?;
    let data = profile.to_string_lossy();
    let other = terminal.start_another(&["--data", &data, "--connect", &market.url(), "--graphics", "safe"])?;
    let placed = async || {
        let window = windows()?.lines().find(|window| *window != first).context("there is one window")?.to_owned();
        let geometry = terminal.xdotool(&["getwindowgeometry", "--shell", &window])?;
        ensure!(geometry.contains("X=440\nY=212\nWIDTH=1000\nHEIGHT=600"), "{geometry}");
        Ok(window)
    };
    let window = terminal.eventually("the other profile's window, whole on the screen", placed).await?;
    let process = terminal.xdotool(&["getwindowpid", &window])?;
    let variables = String::from_utf8_lossy(&fs::read(format!("/proc/{process}/environ"))?).into_owned();
    assert!(variables.split('\0').any(|variable| variable == "WEBKIT_DISABLE_DMABUF_RENDERER=1"));
    drop(other);
    terminal.wait_that("the other window to close", async || Ok(windows()? == first)).await?;

    let _minimised = terminal.minimise().await?;
    terminal.run_another(&["--data", &terminal.profile().to_string_lossy()])?;
    terminal.wait_until("!document.hidden && document.hasFocus()").await?;
    assert_eq!(windows()?, first);
    Ok(())
}
