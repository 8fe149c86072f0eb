//! The automated accessibility check, by axe-core.

use std::{
    env, fs,
    path::Path,
    sync::atomic::{AtomicU32, Ordering},
    thread,
};

use anyhow::{Context, Result, ensure};

use super::Terminal;

const AXE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../ui/node_modules/axe-core/axe.min.js");

// Without `preload: false`, axe fetches the style sheets again, which the content security policy forbids.
const CHECK: &str = "return axe.run(document, { preload: false, resultTypes: ['violations'] }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\\n${node.failureSummary}`)))";

impl Terminal {
    /// Fails with every violation of WCAG A and AA, and of axe's best practices, in what the window shows now.
    /// With `RINGSIDE_SCREENSHOTS=DIR` it also saves a picture there, so that one run shows every screen.
    pub async fn assert_accessible(&self) -> Result<()> {
        static PICTURES: AtomicU32 = AtomicU32::new(0);
        if let Some(folder) = env::var_os("RINGSIDE_SCREENSHOTS") {
            let test = thread::current().name().unwrap_or("test").replace("::", "-");
            let number = PICTURES.fetch_add(1, Ordering::Relaxed);
            self.screenshot(Path::new(&folder).join(format!("{number:03}-{test}.png"))).await?;
        }
        if self.execute("return 'axe' in window", &[]).await? == false {
            let axe = fs::read_to_string(AXE).context("axe-core is missing; run `npm ci` in ui/")?;
            self.execute(&axe, &[]).await?;
        }
        let violations: Vec<String> = serde_json::from_value(self.execute(CHECK, &[]).await?)?;
        ensure!(violations.is_empty(), "not accessible:\n{}\n{}", violations.join("\n\n"), self.evidence().await);
        Ok(())
    }
}
