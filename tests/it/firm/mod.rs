//! The office's view models, each over a real link to a real exchange.

mod approvals;
mod clients;
mod guarantee;
mod import;

use std::{fmt::Debug, time::Duration};

use anyhow::{Context, Result};
use ringside_client::{Link, Storage};
use ringside_office::{Office, Span};
use ringside_tests::market::Market;

const PATIENCE: Duration = Duration::from_secs(300);
const TOP: Span = Span { offset: 0, count: 50 };

/// The view that `$watch` names, once it is there and `$wanted` holds of it.
macro_rules! shown {
    ($seat:expr, $view:ident $({ $($watch:tt)* })?, $wanted:expr) => {
        $seat.until(
            || match $seat.office.show(&ringside_office::Watch::$view $({ $($watch)* })?) {
                ringside_office::Shown::$view(view) => view,
                _ => None,
            },
            $wanted,
        )
    };
}
use shown;

/// One person at their terminal.
struct Seat {
    link: Link,
    office: Office,
}

impl Seat {
    async fn of(market: &Market, login: &str) -> Result<Self> {
        let link = market.link(login, Storage::Memory).await?;
        let office = Office::new(link.clone());
        link.until(|state| state.status.is_live().then_some(())).await;
        Ok(Self { link, office })
    }

    async fn until<View: Debug>(
        &self,
        show: impl Fn() -> Option<View>,
        wanted: impl Fn(&View) -> bool,
    ) -> Result<View> {
        let (mut link, mut office) = (self.link.changed(), self.office.changed());
        let waiting = async {
            loop {
                if let Some(view) = show().filter(&wanted) {
                    return view;
                }
                tokio::select! { _ = link.changed() => {}, _ = office.changed() => {} }
            }
        };
        tokio::time::timeout(PATIENCE, waiting).await.with_context(|| format!("the view stayed {:?}", show()))
    }
}
