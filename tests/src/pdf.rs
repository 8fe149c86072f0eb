//! The text of a PDF, as `pdftotext` finds it.

use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Read line by line across the page, with one space for any run of white space.
pub struct Pdf(String);

impl Pdf {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let file = tempfile::NamedTempFile::new()?;
        std::fs::write(&file, bytes)?;
        let output = Command::new("pdftotext").args(["-layout", "-enc", "UTF-8"]).arg(file.path()).arg("-").output();
        let output = output.context("pdftotext could not be started; install poppler-utils")?;
        ensure!(output.status.success() && output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
        let text = String::from_utf8(output.stdout)?;
        let pages = text.split_terminator('\u{c}').map(|page| page.split_whitespace().collect::<Vec<_>>().join(" "));
        Ok(Self(pages.collect::<Vec<_>>().join(" \n ")))
    }

    pub fn pages(&self) -> Vec<Self> {
        self.0.lines().map(|page| Self(page.to_owned())).collect()
    }

    pub fn count(&self, text: &str) -> usize {
        self.0.matches(text).count()
    }

    pub fn says(&self, texts: &[&str]) -> Result<()> {
        let missing: Vec<_> = texts.iter().filter(|text| self.count(text) == 0).collect();
        ensure!(missing.is_empty(), "the PDF does not say {missing:?}, but:\n{}", self.0);
        Ok(())
    }

    pub fn lacks(&self, texts: &[&str]) -> Result<()> {
        let found: Vec<_> = texts.iter().filter(|text| self.count(text) > 0).collect();
        ensure!(found.is_empty(), "the PDF says {found:?}:\n{}", self.0);
        Ok(())
    }
}
