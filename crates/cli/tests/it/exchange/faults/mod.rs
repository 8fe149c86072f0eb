//! What befalls a real server process and its store. `RINGSIDE_FULL_FAULTS=1` runs the long counts, and times
//! takeovers against their promise.

/// Runs each named `async fn(Site)` once on each database.
macro_rules! on_both_databases {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            use crate::exchange::faults::site::Site;

            #[tokio::test(flavor = "multi_thread")]
            async fn sqlite() {
                super::$test(Site::sqlite()).await;
            }

            #[tokio::test(flavor = "multi_thread")]
            async fn postgres() {
                super::$test(Site::postgres()).await;
            }
        }
    )+};
}

mod checkpoint;
mod cluster;
mod fixture;
mod keeping;
mod kills;
mod operating;
mod site;
mod standby;
mod trading;

fn is_full_run() -> bool {
    std::env::var_os("RINGSIDE_FULL_FAULTS").is_some()
}
