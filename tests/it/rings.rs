//! A ring is data: no code outside its definition asks which ring it is dealing with.

use std::{
    fs,
    path::{Path, PathBuf},
};

use ringside_rules::RingId;

/// Where a ring may be named: its definition, and the practice market's goods and first exercise.
const MAY_NAME_A_RING: [&str; 5] = [
    "crates/rules/src/ring",
    "crates/practice/src/goods.rs",
    "ui/src/generated",
    "ui/src/screens/practice/NewSession.svelte",
    "ui/src/screens/tour/Tour.svelte",
];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let is_test =
        |path: &PathBuf| ["tests", "tests.rs", ".test.ts"].iter().any(|end| path.to_string_lossy().ends_with(end));
    let is_code = |path: &PathBuf| path.extension().is_some_and(|it| it == "rs" || it == "ts" || it == "svelte");
    paths
        .filter(|path| !is_test(path))
        .flat_map(|path| if is_code(&path) { vec![path] } else { sources(&path) })
        .collect()
}

/// By its id or by how its assets' codes start, outside comments and a file's own tests.
fn names_a_ring(source: &str) -> bool {
    let opens_tests = |at: &usize| source[*at..].lines().nth(1).is_some_and(|next| next.ends_with('{'));
    let tests_start = source.match_indices("#[cfg(test)]\nmod ").map(|(at, _)| at).find(opens_tests);
    let code = &source[..tests_start.unwrap_or(source.len())];
    let names = |line: &str, ring: RingId| {
        line.contains(ring.id) || ['"', '\''].iter().any(|quote| line.contains(&format!("{quote}{}-", ring.prefix)))
    };
    code.lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .any(|line| RingId::all().any(|ring| names(line, ring)))
}

#[test]
fn only_its_definition_and_the_practice_market_name_a_ring() -> anyhow::Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut naming = Vec::new();
    for path in ["crates", "src-tauri/src", "ui/src"].iter().flat_map(|folder| sources(&root.join(folder))) {
        if names_a_ring(&fs::read_to_string(&path)?.replace("\r\n", "\n")) {
            naming.push(path.strip_prefix(&root)?.to_owned());
        }
    }
    assert!(naming.iter().any(|path| path.ends_with("ring/definitions.rs")), "the search finds nothing at all");
    naming.retain(|path| !MAY_NAME_A_RING.iter().any(|allowed| path.starts_with(allowed)));
    assert!(naming.is_empty(), "{naming:?} name a ring; make what differs a field of `Ring`");
    Ok(())
}
