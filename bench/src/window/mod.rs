//! The measures of the real window.

use anyhow::{Result, bail};

use crate::report::Report;

pub(crate) async fn measure(_: &mut Report) -> Result<()> {
    bail!("the window is not measured yet")
}
