//! What the user has chosen, in one versioned file that is replaced whole or not at all.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use parking_lot::{Mutex, RwLock};
use ringside_client::typed::Language;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use ts_rs::TS;

const VERSION: u64 = 1;
const MOST_EXCHANGES: usize = 20;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default)]
pub(crate) struct Preferences {
    pub(crate) language: Language,
    pub(crate) theme: Theme,
    /// What a start opens.
    pub(crate) last: Place,
    /// Most recently used first.
    pub(crate) exchanges: Vec<SavedExchange>,
    pub(crate) desk: ringside_desk::Settings,
    /// Layouts, filters and the like, which only the UI understands.
    #[ts(type = "Record<string, unknown>")]
    pub(crate) remembered: BTreeMap<String, Value>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Theme {
    #[default]
    Dark,
    Light,
    System,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Place {
    #[default]
    Practice,
    /// The first of the saved ones.
    Exchange,
}

/// It holds no secret.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub(crate) struct SavedExchange {
    pub(crate) address: String,
    pub(crate) standby: Option<String>,
    pub(crate) login: String,
    pub(crate) name: String,
    pub(crate) practice: bool,
    /// Whether the keyring is to keep this sign-in.
    pub(crate) stay: bool,
}

impl Preferences {
    pub(crate) fn forget(&mut self, exchange: &SavedExchange) {
        self.exchanges.retain(|saved| (&saved.address, &saved.login) != (&exchange.address, &exchange.login));
    }

    pub(crate) fn use_exchange(&mut self, exchange: SavedExchange) {
        self.forget(&exchange);
        self.exchanges.insert(0, exchange);
        self.exchanges.truncate(MOST_EXCHANGES);
        self.last = Place::Exchange;
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum PreferencesTrouble {
    /// A newer Ringside wrote them. The file is left untouched, and changes last until the end of this run.
    Newer,
    SetAside {
        path: String,
    },
    Unsaved {
        detail: String,
    },
}

#[derive(Serialize)]
struct Stored<'a> {
    version: u64,
    #[serde(flatten)]
    preferences: &'a Preferences,
}

pub(crate) struct PreferencesFile {
    /// Held while writing. `None` when the file is not this run's to write.
    path: Mutex<Option<PathBuf>>,
    current: RwLock<Preferences>,
    trouble: Mutex<Option<PreferencesTrouble>>,
}

impl PreferencesFile {
    pub(crate) fn open(path: PathBuf, writable: bool) -> Self {
        let (current, trouble) = match load(&path) {
            Ok(preferences) => (preferences, None),
            Err(trouble) => (Preferences::default(), Some(trouble)),
        };
        let is_ours = writable && matches!(trouble, None | Some(PreferencesTrouble::SetAside { .. }));
        Self { path: Mutex::new(is_ours.then_some(path)), current: RwLock::new(current), trouble: Mutex::new(trouble) }
    }

    pub(crate) fn read<T>(&self, look: impl FnOnce(&Preferences) -> T) -> T {
        look(&self.current.read())
    }

    pub(crate) fn trouble(&self) -> Option<PreferencesTrouble> {
        self.trouble.lock().clone()
    }

    /// Blocks on the disk. A change that cannot be saved still holds for this run.
    pub(crate) fn update(&self, change: impl FnOnce(&mut Preferences)) {
        let path = self.path.lock();
        let mut changed = self.read(Preferences::clone);
        change(&mut changed);
        if let Some(path) = path.as_ref().filter(|_| self.read(|current| *current != changed)) {
            let unsaved = |error: io::Error| PreferencesTrouble::Unsaved { detail: error.to_string() };
            let failed = save(path, &changed).err().map(unsaved);
            let mut trouble = self.trouble.lock();
            *trouble = failed.or(trouble.take().filter(|old| matches!(old, PreferencesTrouble::SetAside { .. })));
        }
        *self.current.write() = changed;
    }
}

fn load(path: &Path) -> Result<Preferences, PreferencesTrouble> {
    let unsaved = |error: io::Error| PreferencesTrouble::Unsaved { detail: error.to_string() };
    let bytes = match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Preferences::default()),
        other => other.map_err(unsaved)?,
    };
    let stored: Value = serde_json::from_slice(&bytes).unwrap_or_default();
    let preferences = match stored["version"].as_u64() {
        Some(version) if version > VERSION => return Err(PreferencesTrouble::Newer),
        Some(_) => serde_json::from_value(stored).ok(),
        None => None,
    };
    preferences.ok_or_else(|| {
        let aside = path.with_extension(format!("damaged-{}.json", chrono::Utc::now().format("%Y%m%d-%H%M%S")));
        let moved = PreferencesTrouble::SetAside { path: aside.display().to_string() };
        fs::rename(path, &aside).map_or_else(unsaved, |()| moved)
    })
}

fn save(path: &Path, preferences: &Preferences) -> io::Result<()> {
    let draft = path.with_extension("draft");
    let mut file = File::create(&draft)?;
    file.write_all(&serde_json::to_vec_pretty(&Stored { version: VERSION, preferences })?)?;
    file.sync_all()?;
    fs::rename(draft, path)
}

#[cfg(test)]
mod faults {
    use super::*;

    fn switch_to_english(path: &Path) -> PreferencesFile {
        let file = PreferencesFile::open(path.into(), true);
        file.update(|preferences| preferences.language = Language::En);
        assert_eq!(file.read(|preferences| preferences.language), Language::En);
        file
    }

    #[test]
    fn a_choice_is_there_at_the_next_start() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("preferences.json");
        switch_to_english(&path);
        let next = PreferencesFile::open(path, true);
        assert_eq!((next.read(|preferences| preferences.language), next.trouble()), (Language::En, None));
    }

    /// A later version may add to what was kept, at any depth.
    fn holds(kept: &Value, written: &Value) -> bool {
        match written.as_object() {
            Some(fields) => fields.iter().all(|(name, value)| holds(&kept[name], value)),
            None => kept == written,
        }
    }

    #[test]
    fn the_first_releases_file_opens_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("preferences.json");
        let first = include_str!("../../tests/it/faults/fixtures/preferences-0.1.json");
        fs::write(&path, first).unwrap();
        let file = PreferencesFile::open(path, true);
        let mut kept = file.read(|preferences| serde_json::json!(preferences));
        kept["version"] = 1.into();
        assert_eq!(file.trouble(), None);
        assert!(holds(&kept, &serde_json::from_str(first).unwrap()), "{kept:#}");
    }

    #[test]
    fn a_newer_file_is_left_untouched() {
        let folder = tempfile::tempdir().unwrap();
        let (path, newer) = (folder.path().join("preferences.json"), r#"{"version": 2, "language": "hu"}"#);
        fs::write(&path, newer).unwrap();
        assert_eq!(switch_to_english(&path).trouble(), Some(PreferencesTrouble::Newer));
        assert_eq!(fs::read_to_string(path).unwrap(), newer);
    }

    #[test]
    fn a_damaged_file_is_set_aside_and_reported() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("preferences.json");
        fs::write(&path, r#"{"version": 1, "lang"#).unwrap();
        let Some(PreferencesTrouble::SetAside { path: aside }) = switch_to_english(&path).trouble() else { panic!() };
        assert_eq!(fs::read_to_string(aside).unwrap(), r#"{"version": 1, "lang"#);
    }
}
