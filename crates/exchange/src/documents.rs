//! Uploaded documents, each in a file named by the hash of its bytes. Who may read one is in the journal.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use data_encoding::HEXLOWER;
use ringside_rules::firm::DocumentId;
use sha2::{Digest, Sha256};

#[derive(Clone)]
pub(crate) struct Documents {
    folder: PathBuf,
}

fn id_of(bytes: &[u8]) -> DocumentId {
    DocumentId(HEXLOWER.encode(&Sha256::digest(bytes)))
}

impl Documents {
    pub(crate) fn new(data: &Path) -> Self {
        Self { folder: data.join("documents") }
    }

    /// Blocks until the document is durable.
    pub(crate) fn write(&self, bytes: &[u8]) -> io::Result<DocumentId> {
        let id = id_of(bytes);
        if self.read(&id).is_ok() {
            return Ok(id);
        }
        fs::create_dir_all(&self.folder)?;
        let mut partial = tempfile::NamedTempFile::new_in(&self.folder)?;
        partial.write_all(bytes)?;
        partial.as_file().sync_all()?;
        partial.persist(self.folder.join(&id.0))?;
        // Windows cannot open a folder to sync it, and logs the rename itself.
        if cfg!(unix) {
            File::open(&self.folder)?.sync_all()?;
        }
        Ok(id)
    }

    /// `id` must come from the journal, which holds only ids that [`Documents::write`] made.
    pub(crate) fn read(&self, id: &DocumentId) -> io::Result<Vec<u8>> {
        let bytes = fs::read(self.folder.join(&id.0))?;
        if id_of(&bytes) != *id {
            return Err(io::Error::new(io::ErrorKind::InvalidData, "the document no longer matches its hash"));
        }
        Ok(bytes)
    }
}
