//! Client lists and scenarios, spoilt.

use std::io::{Cursor, Read, Write};

use anyhow::Result;
use rand::{Rng, rngs::StdRng};
use ringside_documents::{
    clients::{ClientFile, ListChoices, client_table},
    table::{Dialect, TableFormat},
};
use ringside_tests::lists::long_list;
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{Fuzzer, mutation};

const XLS: &[u8] = include_bytes!("../../../../crates/documents/tests/it/fixtures/two-clients.xls");
const ODS: &str = r#"<office:document-content><office:body><table:table table:name="Foaie1"><table:table-row>
<table:table-cell><text:p>Denumire</text:p></table:table-cell><table:table-cell><text:p>CUI</text:p></table:table-cell>
</table:table-row><table:table-row table:number-rows-repeated="2">
<table:table-cell><text:p>Demo<text:s text:c="2"/>Moara SA</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="9990000032" table:number-columns-repeated="3"/>
<table:table-cell office:value-type="date" office:date-value="2028-12-31"/>
</table:table-row></table:table></office:body></office:document-content>"#;

type Parts = Vec<(String, Vec<u8>)>;

fn unpacked(archive: Vec<u8>) -> Result<Parts> {
    let mut archive = ZipArchive::new(Cursor::new(archive))?;
    let parts = archive.len();
    let part = |index| {
        let (mut file, mut bytes) = (archive.by_index(index)?, Vec::new());
        file.read_to_end(&mut bytes)?;
        Ok((String::from_utf8_lossy(file.name_raw()).into_owned(), bytes))
    };
    (0..parts).map(part).collect()
}

/// Spoilt before it is packed, since a checksum would refuse it at the door.
fn packed_with_one_spoilt(dice: &mut StdRng, parts: &Parts) -> Result<Vec<u8>> {
    let (spoilt, mut archive) = (dice.random_range(0..parts.len()), ZipWriter::new(Cursor::new(Vec::new())));
    for (index, (name, bytes)) in parts.iter().enumerate() {
        archive
            .start_file(name.as_str(), SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        archive.write_all(&if index == spoilt { mutation::bytes(dice, bytes) } else { bytes.clone() })?;
    }
    Ok(archive.finish()?.into_inner())
}

#[test]
fn client_lists() -> Result<()> {
    let (csv, choices) = (long_list(3), ListChoices::default());
    let utf16: Vec<u8> = format!("\u{feff}{csv}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let list = ClientFile::from_bytes(csv.as_bytes(), drop)?.read(&choices, drop);
    let xlsx = client_table(list.clients.iter().map(|row| &row.client), Dialect::Romanian).write(TableFormat::Xlsx)?;
    let workbooks = [unpacked(xlsx.clone())?, vec![("content.xml".into(), ODS.into())]];
    let make = |dice: &mut StdRng| match dice.random_range(0..8) {
        kind @ 0..2 => packed_with_one_spoilt(dice, &workbooks[kind]).expect("an archive in memory"),
        2 => mutation::bytes(dice, &xlsx),
        3 => mutation::bytes(dice, XLS),
        4 => mutation::bytes(dice, &utf16),
        _ => mutation::bytes(dice, csv.as_bytes()),
    };
    let read = |input: &[u8]| ClientFile::from_bytes(input, drop).map(|file| file.read(&choices, drop)).is_ok();
    Fuzzer::new("client-list", 1_000)?.run(make, read)
}

/// The reader is part of `ringside-cli`, which checks many files in one run.
#[cfg(target_os = "linux")]
#[test]
fn scenarios() -> Result<()> {
    use std::{fs, path::PathBuf, process::Command};

    const BATCH: u64 = 200;
    const STORIES: usize = 10;

    let mut paths = Vec::new();
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenarios"))? {
        paths.push(entry?.path());
    }
    paths.sort();
    let good = paths.iter().map(|path| Ok(serde_json::from_slice(&fs::read(path)?)?)).collect::<Result<Vec<_>>>()?;
    let replay = |flags: &[&str], files: &[PathBuf]| {
        let cli = ringside_tests::window::binary("ringside-cli")?;
        let ran = Command::new(cli).arg("replay").args(flags).args(files).output()?;
        anyhow::Ok(matches!(ran.status.code(), Some(0..=2)).then(|| String::from_utf8_lossy(&ran.stdout).into_owned()))
    };

    let (mut fuzzer, folder) = (Fuzzer::new("scenario", 3 * BATCH)?, tempfile::tempdir()?);
    let files: Vec<_> = (0..BATCH).map(|number| folder.path().join(format!("{number}.json"))).collect();
    for _ in 0..fuzzer.inputs / BATCH {
        for file in &files {
            let index = fuzzer.dice.random_range(0..good.len());
            fs::write(file, mutation::json(&mut fuzzer.dice, &good[index]))?;
        }
        let report = replay(&["--check"], &files)?;
        // After a panic each is run alone, to find which it was.
        let was_run = |file: &&PathBuf| report.as_ref().is_none_or(|it| it.contains(&format!("{}: ", file.display())));
        let (flags, most): (&[&str], _) = if report.is_some() { (&[], STORIES) } else { (&["--check"], files.len()) };
        for file in files.iter().filter(was_run).take(most) {
            if replay(flags, std::slice::from_ref(file))?.is_none() {
                return Err(fuzzer.failure(&fs::read(file)?));
            }
        }
        anyhow::ensure!(report.is_some(), "a batch failed, though each of its files passes alone");
        fuzzer.taken += files.iter().filter(was_run).count() as u64;
    }
    fuzzer.finish()
}
