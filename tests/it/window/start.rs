//! Starting the terminal.

use anyhow::Result;
use ringside_tests::window::{Options, Terminal};

#[tokio::test]
async fn the_window_opens_on_its_own_profile_and_again_after_a_crash() -> Result<()> {
    let mut terminal =
        Terminal::start_with(Options { screen: (1366, 768), keyring: true, ..Options::default() }).await?;
    terminal.wait_text("app-name", "Ringside").await?;
    terminal.assert_accessible().await?;
    assert!(terminal.profile().join("webview").is_dir());

    terminal.restart().await?;
    terminal.wait_text("app-name", "Ringside").await
}

#[tokio::test]
async fn the_accessibility_check_notices_a_nameless_button() -> Result<()> {
    let terminal = Terminal::start().await?;
    terminal.execute("document.body.append(document.createElement('button'))", &[]).await?;
    let complaint = terminal.assert_accessible().await.unwrap_err().to_string();
    assert!(complaint.contains("button-name"), "{complaint}");
    Ok(())
}

#[tokio::test]
async fn a_script_that_gets_into_the_page_does_not_run() -> Result<()> {
    let terminal = Terminal::start().await?;
    let inject = "const script = document.createElement('script');
        script.textContent = 'window.injected = true';
        document.head.append(script);
        return 'injected' in window";
    assert_eq!(terminal.execute(inject, &[]).await?, false);
    Ok(())
}
