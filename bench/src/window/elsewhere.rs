//! Takes the place of the window's measures where there is no WebKitGTK driver.

use anyhow::{Result, bail};

use crate::report::Report;

pub(crate) async fn measure(_: &mut Report) -> Result<()> {
    bail!("it can be measured on Linux only")
}
