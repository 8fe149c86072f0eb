//! Uploaded documents, each kept under the hash of its bytes and never under a name that somebody chose.
//! Who may read one is in the journal.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use data_encoding::HEXLOWER;
use ringside_rules::firm::DocumentId;
use sha2::{Digest, Sha256};

use super::{Place, StoreError, session::Session, sql::Sql};

pub(crate) struct Documents(Shelf);

enum Shelf {
    Folder(PathBuf),
    Database(Sql),
}

fn id_of(bytes: &[u8]) -> DocumentId {
    DocumentId(HEXLOWER.encode(&Sha256::digest(bytes)))
}

impl Place {
    /// Has a session of its own, so that no transfer holds up the journal.
    pub(crate) fn documents(&self) -> Result<Documents, StoreError> {
        Ok(Documents(match &self.database {
            None => Shelf::Folder(self.data.join("documents")),
            Some(database) => Shelf::Database(Sql::Postgres(Session::open(database)?)),
        }))
    }
}

impl Documents {
    /// Blocks until the document is durable. It mends a damaged copy.
    pub(crate) fn write(&self, bytes: &[u8]) -> Result<DocumentId, StoreError> {
        let id = id_of(bytes);
        match &self.0 {
            _ if self.read(&id).is_ok() => {}
            Shelf::Folder(folder) => write_file(folder, &id, bytes).map_err(unusable(folder))?,
            Shelf::Database(sql) => {
                let insert = "INSERT INTO documents VALUES ($1, $2) ON CONFLICT (id) DO UPDATE SET bytes = $2";
                sql.execute(insert, &[&id.0, &bytes])?;
            }
        }
        Ok(id)
    }

    pub(crate) fn read(&self, id: &DocumentId) -> Result<Vec<u8>, StoreError> {
        let bytes = match &self.0 {
            _ if HEXLOWER.decode(id.0.as_bytes()).is_err() => None,
            Shelf::Folder(folder) => match fs::read(folder.join(&id.0)) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => None,
                read => Some(read.map_err(unusable(folder))?),
            },
            Shelf::Database(sql) => sql.value("SELECT bytes FROM documents WHERE id = $1", &[&id.0])?,
        };
        bytes.filter(|bytes| id_of(bytes) == *id).ok_or_else(|| StoreError::DamagedDocument { document: id.clone() })
    }
}

fn write_file(folder: &Path, id: &DocumentId, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let mut partial = tempfile::NamedTempFile::new_in(folder)?;
    partial.write_all(bytes)?;
    partial.as_file().sync_all()?;
    partial.persist(folder.join(&id.0))?;
    // Windows cannot open a folder to sync it, and logs the rename itself.
    if cfg!(unix) {
        File::open(folder)?.sync_all()?;
    }
    Ok(())
}

fn unusable(folder: &Path) -> impl Fn(io::Error) -> StoreError {
    move |cause| StoreError::Folder { folder: folder.into(), cause }
}
