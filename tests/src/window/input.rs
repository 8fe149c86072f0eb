//! The mouse and the keyboard.

use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use fantoccini::{
    actions::{InputSource, KeyAction, KeyActions},
    elements::Element,
    key::Key,
};
use serde_json::json;

use super::{Terminal, reading::Sighting};

/// A second click this soon and this near would count as a double click, which buttons ignore.
const DOUBLE_CLICK_TIME: Duration = Duration::from_millis(550);
const DOUBLE_CLICK_DISTANCE: i32 = 8;

impl Terminal {
    pub async fn click(&self, target: &str) -> Result<()> {
        self.click_containing(target, "").await
    }

    /// Clicks the first match whose text contains `text`: a row of a list, or an option.
    pub async fn click_containing(&self, target: &str, text: &str) -> Result<()> {
        self.follow_clock().await?;
        self.eventually(&format!("`{target}` {text} to take a click"), async || {
            let seen = self.ready(target, text).await?;
            ensure!(!self.would_double_click(seen.centre), "it has just been clicked");
            self.element(&seen)?.click().await?;
            self.last_click.set(Some((seen.centre, Instant::now())));
            Ok(())
        })
        .await
    }

    /// Moves the real pointer onto the target, for `xdotool` to click or scroll there.
    pub async fn point_at(&self, target: &str) -> Result<()> {
        self.follow_clock().await?;
        let seen = self.eventually(&format!("`{target}` to be ready"), async || self.ready(target, "").await).await?;
        let (x, y) = seen.centre;
        self.xdotool(&["mousemove", &x.to_string(), &y.to_string()]).map(drop)
    }

    /// Types `text` over whatever the input holds, and leaves the focus in it.
    pub async fn fill(&self, target: &str, text: &str) -> Result<()> {
        self.eventually(&format!("`{target}` to take {text:?}"), async || {
            let seen = self.ready(target, "").await?;
            self.execute("arguments[0].focus()", std::slice::from_ref(&seen.element)).await?;
            // WebDriver's own "clear" does not reach a Svelte binding.
            self.press("Ctrl+a Backspace").await?;
            if !text.is_empty() {
                self.element(&seen)?.send_keys(text).await?;
            }
            Ok(())
        })
        .await
    }

    /// Chooses the option of a `<select>` that has this value or this label.
    pub async fn choose(&self, target: &str, option: &str) -> Result<()> {
        let script = "const [select, wanted] = arguments;
            const option = [...select.options].find((o) => !o.disabled && (o.value === wanted || o.text === wanted));
            if (!option) throw new Error(`it offers ${[...select.options].map((o) => o.value)}`);
            option.selected = true;
            for (const name of ['input', 'change']) select.dispatchEvent(new Event(name, { bubbles: true }));";
        self.eventually(&format!("`{target}` to offer {option:?}"), async || {
            let seen = self.ready(target, "").await?;
            self.execute(script, &[seen.element, json!(option)]).await.map(drop)
        })
        .await
    }

    /// Presses chords, one after another, wherever the focus is: `"F2"`, `"Ctrl+k"`, `"Alt+Down Enter"`.
    pub async fn press(&self, chords: &str) -> Result<()> {
        self.follow_clock().await?;
        let mut actions = KeyActions::new("keyboard".to_owned());
        for chord in chords.split_whitespace() {
            let keys = chord.split('+').map(key_named).collect::<Result<Vec<_>>>()?;
            let presses = keys.iter().map(|&value| KeyAction::Down { value });
            let releases = keys.iter().rev().map(|&value| KeyAction::Up { value });
            actions = presses.chain(releases).fold(actions, InputSource::then);
        }
        Ok(self.client().perform_actions(actions).await?)
    }

    /// The first match, provided that a user could act on it now.
    async fn ready(&self, target: &str, containing: &str) -> Result<Sighting> {
        let Some(seen) = self.sightings(target, containing, true).await?.into_iter().next() else {
            bail!("it is not among {:?}", self.texts(target).await?);
        };
        ensure!(seen.enabled, "it is disabled, and shows {:?}", seen.text);
        ensure!(!seen.covered, "something covers it");
        ensure!(!seen.settling, "it keeps moving");
        Ok(seen)
    }

    fn element(&self, seen: &Sighting) -> Result<Element> {
        let id = seen.element.as_object().and_then(|reference| reference.values().next()?.as_str());
        let id = id.context("WebDriver gave no reference to the element")?;
        Ok(Element::from_element_id(self.client().clone(), id.to_owned().into()))
    }

    fn would_double_click(&self, (x, y): (i32, i32)) -> bool {
        self.last_click.get().is_some_and(|((last_x, last_y), at)| {
            at.elapsed() < DOUBLE_CLICK_TIME && (x - last_x).abs().max((y - last_y).abs()) < DOUBLE_CLICK_DISTANCE
        })
    }
}

#[rustfmt::skip]
const NAMED_KEYS: [(&str, Key); 29] = [
    ("Ctrl", Key::Control), ("Alt", Key::Alt), ("Shift", Key::Shift),
    ("Enter", Key::Return), ("Escape", Key::Escape), ("Tab", Key::Tab), ("Space", Key::Space),
    ("Backspace", Key::Backspace), ("Delete", Key::Delete),
    ("Up", Key::Up), ("Down", Key::Down), ("Left", Key::Left), ("Right", Key::Right),
    ("Home", Key::Home), ("End", Key::End), ("PageUp", Key::PageUp), ("PageDown", Key::PageDown),
    ("F1", Key::F1), ("F2", Key::F2), ("F3", Key::F3), ("F4", Key::F4), ("F5", Key::F5), ("F6", Key::F6),
    ("F7", Key::F7), ("F8", Key::F8), ("F9", Key::F9), ("F10", Key::F10), ("F11", Key::F11), ("F12", Key::F12),
];

fn key_named(name: &str) -> Result<char> {
    match NAMED_KEYS.iter().find(|(known, _)| *known == name) {
        Some((_, key)) => Ok((*key).into()),
        None => name.parse().with_context(|| format!("there is no key named {name:?}")),
    }
}
