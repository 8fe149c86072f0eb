//! What the window and its harness guard against.

use anyhow::Result;
use ringside_tests::{market::Market, window::Options};

#[tokio::test]
async fn a_script_that_gets_into_the_page_does_not_run_and_a_nameless_button_is_noticed() -> Result<()> {
    let market = Market::empty().await?;
    let terminal = market.sign_in_screen(Options::default()).await?;
    let inject = "const script = document.createElement('script');
        script.textContent = 'window.injected = true';
        document.head.append(script);
        return 'injected' in window";
    assert_eq!(terminal.execute(inject, &[]).await?, false);

    terminal.execute("document.body.append(document.createElement('button'))", &[]).await?;
    let complaint = terminal.assert_accessible().await.unwrap_err().to_string();
    assert!(complaint.contains("button-name"), "{complaint}");
    Ok(())
}
