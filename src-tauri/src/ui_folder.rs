//! Serves the UI from the folder in `RINGSIDE_UI_DIR`, so that a change to it needs no Rust build. Debug builds only.

use std::{
    borrow::Cow,
    env, fs, iter,
    path::{Component, Path, PathBuf},
};

use tauri::{
    Assets, Context, Wry,
    utils::assets::{AssetKey, AssetsIter, CspHash},
};

pub(crate) fn serve_if_asked(mut context: Context) -> Context {
    if let Some(folder) = env::var_os("RINGSIDE_UI_DIR") {
        context.set_assets(Box::new(UiFolder(folder.into())));
    }
    context
}

struct UiFolder(PathBuf);

impl Assets<Wry> for UiFolder {
    fn get(&self, key: &AssetKey) -> Option<Cow<'_, [u8]>> {
        let path = Path::new(key.as_ref().trim_start_matches('/'));
        if !path.components().all(|part| matches!(part, Component::Normal(_))) {
            return None;
        }
        fs::read(self.0.join(path)).ok().map(Cow::Owned)
    }

    fn iter(&self) -> Box<AssetsIter<'_>> {
        Box::new(iter::empty())
    }

    fn csp_hashes(&self, _: &AssetKey) -> Box<dyn Iterator<Item = CspHash<'_>> + '_> {
        Box::new(iter::empty())
    }
}
