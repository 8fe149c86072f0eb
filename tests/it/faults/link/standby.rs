//! A terminal that starts while the first of its two servers hangs.

use std::net::TcpListener;

use anyhow::Result;
use ringside_client::Endpoint;
use ringside_protocol::http::Refresh;
use ringside_tests::market::Market;

#[tokio::test]
async fn signing_in_and_resuming_pass_over_a_server_that_hangs() -> Result<()> {
    // The system still takes connections for a process that hangs.
    let (hung, market) = (TcpListener::bind("127.0.0.1:0")?, Market::open().await?);
    let both = || -> Result<_> {
        Ok(Endpoint::new(hung.local_addr()?.to_string().parse()?)?.with_standby(market.url().parse()?)?)
    };
    let kept = Refresh { refresh_token: market.operator()?.sign_in(&"beta".into(), "PC").await?.refresh_token };
    let (signing_in, resuming) = (both()?, both()?);
    let (about, renewed) = tokio::try_join!(signing_in.about(), resuming.refresh(&kept))?;
    assert_eq!((about.name.as_str(), renewed.user.as_str()), ("Bursa Demo", "beta"));
    Ok(())
}
