//! Windows come back where they were, as far as today's screens allow.

use std::{collections::BTreeMap, fs, io, path::Path};

use serde::{Deserialize, Serialize};
use serde_json::Value;
use tauri::{App, Monitor};
use tauri_plugin_window_state::StateFlags;

use crate::windows;

/// Room for a title bar, which a remembered height leaves out.
const FRAME: i32 = 48;
/// Windows' invisible borders stick out of the screen by less than this.
const SLACK: i32 = 16;

pub(crate) fn remember(app: &App, profile: &Path) -> tauri::Result<()> {
    let file = profile.join("windows.json");
    let screens: Vec<_> = app.available_monitors()?.iter().map(Area::of).collect();
    // Of a missing or damaged file the plugin restores nothing.
    let _ = fit_remembered(&file, &screens);
    let plugin = tauri_plugin_window_state::Builder::new()
        .with_state_flags(StateFlags::SIZE | StateFlags::POSITION | StateFlags::MAXIMIZED)
        // The plugin joins this to its own folder, which an absolute path replaces.
        .with_filename(file.to_string_lossy())
        .map_label(windows::kind_of)
        .build();
    app.handle().plugin(plugin)
}

/// The plugin restores any size, and any place that has one corner on a screen.
fn fit_remembered(file: &Path, screens: &[Area]) -> io::Result<()> {
    let mut remembered: BTreeMap<String, Remembered> = serde_json::from_slice(&fs::read(file)?)?;
    for window in remembered.values_mut() {
        let unmaximised = Area { x: window.prev_x, y: window.prev_y, ..window.area }.fitted(screens);
        (window.prev_x, window.prev_y) = (unmaximised.x, unmaximised.y);
        window.area = window.area.fitted(screens);
    }
    fs::write(file, serde_json::to_vec_pretty(&remembered)?)
}

/// As the plugin writes it.
#[derive(Serialize, Deserialize)]
struct Remembered {
    #[serde(flatten)]
    area: Area,
    prev_x: i32,
    prev_y: i32,
    #[serde(flatten)]
    rest: BTreeMap<String, Value>,
}

/// In physical pixels.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Area {
    x: i32,
    y: i32,
    width: i32,
    height: i32,
}

impl Area {
    fn of(screen: &Monitor) -> Self {
        let free = screen.work_area();
        let (width, height) = (free.size.width.cast_signed(), free.size.height.cast_signed());
        Self { x: free.position.x, y: free.position.y, width, height }
    }

    fn right(self) -> i32 {
        self.x.saturating_add(self.width)
    }

    fn bottom(self) -> i32 {
        self.y.saturating_add(self.height)
    }

    fn overlap(self, other: Self) -> i64 {
        let across = self.right().min(other.right()).saturating_sub(self.x.max(other.x));
        let down = self.bottom().min(other.bottom()).saturating_sub(self.y.max(other.y));
        i64::from(across.max(0)) * i64::from(down.max(0))
    }

    fn is_near(self, (x, y): (i32, i32)) -> bool {
        (self.x - SLACK..=self.right() + SLACK).contains(&x) && (self.y - SLACK..=self.bottom() + SLACK).contains(&y)
    }

    /// A window with every corner on some screen stays. Another moves onto the screen that has most of it.
    fn fitted(self, screens: &[Self]) -> Self {
        let corners = [self.x, self.right()].into_iter().flat_map(|x| [(x, self.y), (x, self.bottom())]);
        let stays = corners.into_iter().all(|corner| screens.iter().any(|screen| screen.is_near(corner)));
        let best = screens.iter().rev().max_by_key(|screen| screen.overlap(self));
        let Some(screen) = best.filter(|_| !stays) else { return self };
        let (width, height) = (self.width.min(screen.width).max(0), self.height.min(screen.height - FRAME).max(0));
        let x = self.x.min(screen.right() - width).max(screen.x);
        let y = self.y.min(screen.bottom() - FRAME - height).max(screen.y);
        Self { x, y, width, height }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fitted(window: [i32; 4], screens: &[[i32; 4]]) -> [i32; 4] {
        let area = |[x, y, width, height]: [i32; 4]| Area { x, y, width, height };
        let Area { x, y, width, height } = area(window).fitted(&Vec::from_iter(screens.iter().copied().map(area)));
        [x, y, width, height]
    }

    #[test]
    fn a_window_moves_only_if_some_of_it_is_on_no_screen() {
        let (laptop, left) = ([0, 0, 1366, 728], [-2560, 0, 2560, 1400]);
        for staying in [[100, 50, 1000, 600], [-2400, 100, 2200, 1200], [-500, 50, 1000, 600], [-2567, 0, 900, 1400]] {
            assert_eq!(fitted(staying, &[laptop, left]), staying);
        }
        assert_eq!(fitted([-2400, 100, 2200, 1200], &[laptop]), [0, 0, 1366, 680], "its screen is unplugged");
        assert_eq!(fitted([1360, 720, 1000, 600], &[laptop, left]), [366, 80, 1000, 600], "one corner shows");
        assert_eq!(fitted([-2000, -300, 1000, 600], &[laptop, left]), [-2000, 0, 1000, 600], "its title bar is hidden");
        assert_eq!(fitted([i32::MAX, i32::MIN, i32::MAX, 600], &[laptop, left]), [0, 0, 1366, 600]);
        assert_eq!(fitted([5, 5, 900, 500], &[]), [5, 5, 900, 500]);
    }
}
