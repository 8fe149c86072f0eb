//! Backs up and restores: copies one moment of an exchange from either kind of store into either.

use super::{
    ADD_MOVEMENT, Place, SAVE_ACCOUNT, StoreError, Verified,
    place::holds_exchange,
    row::Chain,
    sql::{Cells, Sql},
};

const PAGE_ROWS: i64 = 5_000;

impl Place {
    /// Blocks. A server may be running here, but `destination` must be empty. The copy is one transaction, so an
    /// interrupted one leaves no exchange there.
    pub fn copy_to(&self, destination: &Place) -> Result<Verified, StoreError> {
        let from = self.snapshot()?;
        let (to, _lock) = destination.take(|_| Ok(()), || false)?;
        if holds_exchange(&to)? {
            return Err(StoreError::Occupied);
        }
        let (mut chain, shelf) = (Chain::default(), destination.documents()?);
        let copied = self.walk(&from, |row, _| chain.append(&to, row), |bytes| shelf.write(bytes).map(drop))?;
        copy_movements(&from, &to)?;
        from.select(r#"SELECT "user", account FROM accounts"#, &[], |row| {
            to.write(SAVE_ACCOUNT, &[&row.get::<String>(0)?, &row.get::<String>(1)?])
        })?;
        from.select("SELECT practice, secret, alive_at FROM exchange", &[], |row| {
            let insert = "INSERT INTO exchange (id, practice, secret, alive_at) VALUES (1, $1, $2, $3)";
            to.write(insert, &[&row.get::<bool>(0)?, &row.get::<Vec<u8>>(1)?, &row.get::<Option<i64>>(2)?])
        })?;
        to.commit()?;
        // Closed before its folder is unlocked.
        drop(to);
        Ok(copied)
    }
}

fn copy_movements(from: &Sql, to: &Sql) -> Result<(), StoreError> {
    let select = "SELECT rowid, firm, currency, at, movement, blocked FROM movements
                  WHERE rowid > $1 ORDER BY rowid LIMIT $2";
    let copy = |row: &Cells<'_>| {
        let text = |column| row.get::<String>(column);
        to.write(ADD_MOVEMENT, &[&text(1)?, &text(2)?, &row.get::<i64>(3)?, &text(4)?, &text(5)?])?;
        row.get::<i64>(0)
    };
    let mut after = 0_i64;
    while let Some(last) = from.select(select, &[&after, &PAGE_ROWS], copy)?.pop() {
        after = last;
    }
    Ok(())
}
