//! The automated accessibility check, by axe-core.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::Terminal;

const AXE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../ui/node_modules/axe-core/axe.min.js");

// Without `preload: false`, axe fetches the style sheets again, which the content security policy forbids.
const CHECK: &str = "return axe.run(document, { preload: false, resultTypes: ['violations'] }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\\n${node.failureSummary}`)))";

impl Terminal {
    /// Fails with every violation of WCAG A and AA, and of axe's best practices, in what the window shows now.
    pub async fn assert_accessible(&self) -> Result<()> {
        if self.execute("return 'axe' in window", &[]).await? == false {
            let axe = fs::read_to_string(AXE).context("axe-core is missing; run `npm ci` in ui/")?;
            self.execute(&axe, &[]).await?;
        }
        let violations: Vec<String> = serde_json::from_value(self.execute(CHECK, &[]).await?)?;
        ensure!(violations.is_empty(), "not accessible:\n{}\n{}", violations.join("\n\n"), self.evidence().await);
        Ok(())
    }
}
