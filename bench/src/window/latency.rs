//! From a cause to the frame that shows it: an amendment that leaves the exchange, or a key.

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde_json::json;

use super::{contender::Contender, orders::Marker, tap::Tap};
use crate::timing::Samples;

/// A last digit is typed after this and taken away again, so that every key changes the verdict.
const PRICE: &str = "950,1";
/// In milliseconds. A quick typist's, and no multiple of a frame.
const KEY_PAUSE: &str = "121";

/// A text, and when it was typed or painted.
type Noted = Vec<(String, f64)>;

/// An amendment that no frame showed counts until the frame that shows a later one.
pub(super) async fn of_events(page: &Contender, marker: &mut Marker, tap: &Tap, span: Duration) -> Result<Samples> {
    page.probe::<()>("notePaints(arguments[0])", &[json!(page.places.number)]).await?;
    tap.take();
    let made = marker.count_for(span).await?;
    let last = marker.quantity();
    let painted = painted_until(page, |text| figure(text) == Some(last)).await?;
    let sent: Vec<_> = tap.take().into_iter().filter(|(quantity, _)| last - quantity < made as u32).collect();
    ensure!(sent.len() == made, "{made} amendments were made, and {} passed to the window", sent.len());

    let mut samples = Samples::default();
    for (quantity, left) in sent {
        let shown = painted.iter().find(|(text, _)| figure(text).is_some_and(|shown| shown >= quantity));
        samples.push_ms(shown.context("an amendment was never shown")?.1 - left);
    }
    Ok(samples)
}

/// The keys are the display's own, and do not wait for the page.
pub(super) async fn of_keys(page: &Contender, pairs: usize) -> Result<Samples> {
    let keys: Vec<_> = (0..pairs).flat_map(|pair| ["BackSpace".to_owned(), (1 + pair % 9).to_string()]).collect();
    let mut command = vec!["key", "--delay", KEY_PAUSE];
    command.extend(keys.iter().map(String::as_str));
    page.probe::<()>("notePaints(arguments[0]); noteKeys()", &[json!(page.places.verdict)]).await?;
    tokio::task::block_in_place(|| page.window.xdotool(&command))?;

    page.window.wait_until(&format!("window.typed.length === {}", keys.len())).await?;
    let typed: Noted = page.probe("return window.typed", &[]).await?;
    let (last, _) = typed.last().context("nothing was typed")?;
    let painted = painted_until(page, |text| answers(text, last)).await?;

    // A verdict answers the earliest open key that it fits, and with it those before, which no frame showed.
    let (mut samples, mut open) = (Samples::default(), typed.as_slice());
    for (verdict, at) in &painted {
        let answered = open.iter().take_while(|(_, pressed)| pressed < at).position(|(it, _)| answers(verdict, it));
        let (done, rest) = open.split_at(answered.map_or(0, |index| index + 1));
        done.iter().for_each(|(_, pressed)| samples.push_ms(at - pressed));
        open = rest;
    }
    // The prices repeat, so a page that fell far behind has answered more keys than it was credited with.
    let (_, end) = painted.last().context("no verdict was painted")?;
    open.iter().for_each(|(_, pressed)| samples.push_ms(end - pressed));
    Ok(samples)
}

/// Leaves the focus in a price that [`of_keys`] can go on from.
pub(super) async fn prepare_keys(page: &Contender) -> Result<()> {
    page.window.fill(page.places.price, &format!("{PRICE}9")).await?;
    let [verdict, _] = page.places.verdict;
    page.window.wait_until(&format!("document.querySelector('{verdict}')?.textContent.includes('{PRICE}9')")).await
}

async fn painted_until(page: &Contender, is_last: impl Fn(&str) -> bool) -> Result<Noted> {
    let read = async || {
        let painted: Noted = page.probe("return window.painted", &[]).await?;
        ensure!(painted.last().is_some_and(|(text, _)| is_last(text)), "it shows {:?}", painted.last());
        Ok(painted)
    };
    page.window.eventually("the last change to be painted", read).await
}

fn figure(text: &str) -> Option<u32> {
    text.trim().replace('.', "").parse().ok()
}

/// The terminal writes a price with two decimals, and the bare page as it was typed.
fn answers(verdict: &str, typed: &str) -> bool {
    verdict == typed || verdict.contains(&format!("{typed:0<width$}", width = PRICE.len() + 1))
}
