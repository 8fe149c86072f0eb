//! The licences and notices of the libraries and fonts that the programs are built from.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::tools::root;

const HEAD: &str = "\
Ringside is built from the works below. Each is published with its source under this name and version, on crates.io or
npmjs.com. The screens' font, Inter, is under @fontsource-variable/inter, and the documents' fonts under typst-assets.
";
const FILE_NAMES: [&str; 6] = ["LICENSE", "LICENCE", "UNLICENSE", "COPYING", "COPYRIGHT", "NOTICE"];
/// Their licences require that the text travels with the fonts.
const FONTS: [&str; 2] = ["@fontsource-variable/inter", "typst-assets"];

struct Work {
    name: String,
    version: String,
    licence: String,
    folder: PathBuf,
}

/// Lists every work, then each distinct text once with the works that it came from.
pub(super) fn gather(metadata: &Value, programs: &[&str]) -> Result<String> {
    let mut works = crates(metadata, programs);
    works.extend(npm_packages()?);
    works.sort_by(|one, other| one.name.cmp(&other.name));

    let (mut list, mut texts) = (String::new(), BTreeMap::<String, Vec<&str>>::new());
    for work in &works {
        list += &format!("{} {}: {}\n", work.name, work.version, work.licence);
        for text in texts_in(&work.folder).with_context(|| format!("{} cannot be read", work.folder.display()))? {
            texts.entry(text).or_default().push(&work.name);
        }
    }
    for font in FONTS {
        let is_there = texts.iter().any(|(text, names)| names.contains(&font) && text.contains("Open Font License"));
        ensure!(is_there, "the fonts' licence was not found in {font}");
    }
    let rule = "=".repeat(80);
    let texts: String =
        texts.iter().map(|(text, names)| format!("\n{rule}\n{}\n\n{text}\n", names.join(", "))).collect();
    Ok(format!("{HEAD}\n{list}{texts}"))
}

/// All that the programs reach through ordinary dependencies.
fn crates(metadata: &Value, programs: &[&str]) -> Vec<Work> {
    let by_id = |list| items(list).map(|item| (text(&item["id"]), item)).collect::<BTreeMap<_, _>>();
    let (packages, nodes) = (by_id(&metadata["packages"]), by_id(&metadata["resolve"]["nodes"]));
    let is_program = |package: &&Value| programs.contains(&text(&package["name"]));
    let mut waiting: Vec<_> = items(&metadata["packages"]).filter(is_program).map(|it| text(&it["id"])).collect();
    let mut reached = BTreeSet::new();
    while let Some(id) = waiting.pop() {
        if reached.insert(id) {
            let is_ordinary = |edge: &&Value| items(&edge["dep_kinds"]).any(|kind| kind["kind"].is_null());
            waiting.extend(items(&nodes[id]["deps"]).filter(is_ordinary).map(|edge| text(&edge["pkg"])));
        }
    }
    let published = reached.into_iter().map(|id| packages[id]).filter(|package| !package["source"].is_null());
    let folder = |package: &Value| Path::new(text(&package["manifest_path"])).with_file_name("");
    published.map(|package| Work::of(text(&package["name"]), package, folder(package))).collect()
}

fn npm_packages() -> Result<Vec<Work>> {
    let ui = root().join("ui");
    let lock: Value = serde_json::from_slice(&fs::read(ui.join("package-lock.json"))?)?;
    let packages = lock["packages"].as_object().context("ui/package-lock.json lists no packages")?;
    let shipped = packages.iter().filter(|(path, package)| package["dev"] != true && ui.join(path).exists());
    let work =
        |(path, package): (&String, _)| Some(Work::of(path.rsplit_once("node_modules/")?.1, package, ui.join(path)));
    Ok(shipped.filter_map(work).collect())
}

impl Work {
    /// Cargo and npm give these two fields the same names.
    fn of(name: &str, package: &Value, folder: PathBuf) -> Self {
        let licence = package["license"].as_str().unwrap_or("see its text below").to_owned();
        Self { name: name.to_owned(), version: text(&package["version"]).to_owned(), licence, folder }
    }
}

fn texts_in(folder: &Path) -> Result<BTreeSet<String>> {
    let mut texts = BTreeSet::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        if FILE_NAMES.iter().any(|start| name.starts_with(start)) && entry.path().is_file() {
            texts.insert(String::from_utf8_lossy(&fs::read(entry.path())?).replace('\r', "").trim().to_owned());
        }
    }
    Ok(texts)
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}
