//! Checks a store without changing it: the journal's chain, its checkpoint, its documents, and firms' receipts.

use std::collections::{BTreeSet, HashMap};

use data_encoding::HEXLOWER;
use ringside_protocol::Receipt;
use ringside_rules::firm::DocumentId;

use super::{
    Place, StoreError,
    audit::Claims,
    receipt::{Claim, Notary},
    row::{Chain, Hash, Row},
    sql::Sql,
};
use crate::market::Event;

/// A journal whose every record matches its hash.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Verified {
    pub records: i64,
    /// The last record's hash.
    pub head: String,
    /// The public key with which receipts are signed.
    pub key: String,
    pub documents: usize,
    /// Those of the documents that are missing, or no longer match their hash.
    pub damaged: Vec<DocumentId>,
}

/// What a journal says to one receipt.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Discrepancy {
    #[error("it is not a receipt, or its signature does not hold; it shows nothing")]
    Unsigned,
    #[error("it was signed with another key: by another exchange, or this one's key was replaced")]
    OtherKey,
    #[error("its command is no longer in the journal")]
    Missing,
    #[error("history was rewritten at or before record {record}")]
    Rewritten { record: i64 },
}

impl Place {
    /// Blocks. Also gives what is wrong with each of `receipts`, if anything. A server may be running.
    pub fn verify(&self, receipts: &[Receipt]) -> Result<(Verified, Vec<Option<Discrepancy>>), StoreError> {
        let sql = self.snapshot()?;
        let notary = Notary::of(&sql)?;
        let mut awaited: HashMap<&str, Vec<(usize, &str)>> = HashMap::new();
        let mut findings = Vec::new();
        for (index, receipt) in receipts.iter().enumerate() {
            findings.push(Some(match Claim::of(receipt) {
                None => Discrepancy::Unsigned,
                Some(claim) if claim.key != notary.key => Discrepancy::OtherKey,
                Some(claim) => {
                    awaited.entry(claim.command).or_default().push((index, claim.seal));
                    Discrepancy::Missing
                }
            }));
        }
        let compare = |row: &Row, hash: &Hash| {
            for (index, seal) in row.command.as_deref().and_then(|command| awaited.get(command)).into_iter().flatten() {
                // Two people may have used one id, and then either's record will do.
                let differs = findings[*index].is_some() && notary.seal(hash) != *seal;
                findings[*index] = differs.then_some(Discrepancy::Rewritten { record: row.seq });
            }
            Ok(())
        };
        let verified = self.walk(&sql, compare, |_| Ok(()))?;
        Claims::read(&sql)?.map_or(Ok(()), |claims| claims.check(&sql, || Ok(())))?;
        Ok((verified, findings))
    }

    /// Shows the visitors each sound record in order, and then each sound document that those name.
    pub(super) fn walk(
        &self,
        sql: &Sql,
        mut visit_record: impl FnMut(&Row, &Hash) -> Result<(), StoreError>,
        mut visit_document: impl FnMut(&[u8]) -> Result<(), StoreError>,
    ) -> Result<Verified, StoreError> {
        let (mut chain, mut named) = (Chain::default(), BTreeSet::new());
        chain.follow(sql, |row, hash| {
            for event in serde_json::from_str::<Vec<Event>>(&row.events)? {
                if let Event::Uploaded { document, .. } = event {
                    named.insert(document);
                }
            }
            visit_record(row, hash)
        })?;
        let (shelf, mut damaged) = (self.documents()?, Vec::new());
        for document in &named {
            match shelf.read(document) {
                Err(StoreError::DamagedDocument { document }) => damaged.push(document),
                bytes => visit_document(&bytes?)?,
            }
        }
        let (head, key) = (HEXLOWER.encode(&chain.head), Notary::of(sql)?.key);
        Ok(Verified { records: chain.seq, head, key, documents: named.len(), damaged })
    }
}
