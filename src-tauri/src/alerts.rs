//! Telling of an alert. It is worded here, from the UI's catalogue, so that a minimised window need not be awake.

use std::{collections::HashMap, sync::LazyLock};

use ringside_client::typed::{self, Language};
use ringside_desk::{Alert, Happening};
use serde::Serialize;
use tauri::{AppHandle, Manager};
use tauri_plugin_notification::NotificationExt;
use ts_rs::TS;

type Catalogue = LazyLock<HashMap<String, String>>;

static ROMANIAN: Catalogue = LazyLock::new(|| catalogue(include_str!("../../ui/src/locales/ro/alert.json")));
static ENGLISH: Catalogue = LazyLock::new(|| catalogue(include_str!("../../ui/src/locales/en/alert.json")));

fn catalogue(json: &str) -> HashMap<String, String> {
    serde_json::from_str(json).unwrap_or_default()
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "AlertWords")]
pub(crate) struct Words {
    pub(crate) title: String,
    pub(crate) body: String,
}

impl Words {
    /// What comes from a practice market says so, since a notification has no badge around it.
    pub(crate) fn of(Alert { what, asset, .. }: &Alert, practice: bool, language: Language) -> Self {
        let kind = name(what.kind());
        let (wording, values) = match (what, asset) {
            (Happening::StageChanged { stage }, _) => (name(stage), Vec::new()),
            (Happening::Traded { side, quantity, price }, Some(asset)) => {
                let quantity = format!("{} {}", typed::write(quantity.value(), 0, language), asset.unit);
                let price = typed::write(price.value(), asset.price_decimals, language);
                (name(side), vec![("{price}", price), ("{quantity}", quantity)])
            }
            (Happening::ValidityEnding { until }, Some(asset)) => {
                ("news".to_owned(), vec![("{time}", until.in_zone(asset.ring.zone).format("%H:%M:%S").to_string())])
            }
            (Happening::AssetListed { starts }, Some(asset)) => {
                ("news".to_owned(), vec![("{time}", typed::write_time(*starts, asset.ring.zone))])
            }
            (Happening::DealNews { news, .. }, _) => (name(news), Vec::new()),
            _ => ("news".to_owned(), Vec::new()),
        };
        let body = text(&format!("alert.{kind}.{wording}"), language);
        let title = [
            practice.then(|| text("alert.practice", language)),
            Some(text(&format!("alert.{kind}"), language)),
            asset.as_ref().map(|asset| asset.product.clone()),
        ];
        Self {
            title: title.into_iter().flatten().collect::<Vec<_>>().join(" · "),
            body: values.into_iter().fold(body, |body, (place, value)| body.replace(place, &value)),
        }
    }

    pub(crate) fn sample(kind: ringside_desk::AlertKind, language: Language) -> Self {
        Self { title: text(&format!("alert.{}", name(kind)), language), body: text("alert.sample", language) }
    }

    /// A desktop without a notification service loses only the notification.
    pub(crate) fn notify(self, app: &AppHandle) {
        if let Err(error) = app.notification().builder().title(self.title).body(self.body).show() {
            tracing::warn!(%error, "a notification was not shown");
        }
    }

    /// In front of the user the window tells it itself, and a notification could cover the ticket.
    pub(crate) fn notify_if_away(self, app: AppHandle) {
        tauri::async_runtime::spawn_blocking(move || {
            let is_in_front = |window: &tauri::WebviewWindow| {
                window.is_focused().unwrap_or(false) && !window.is_minimized().unwrap_or(false)
            };
            if !app.webview_windows().values().any(is_in_front) {
                self.notify(&app);
            }
        });
    }
}

fn text(key: &str, language: Language) -> String {
    let catalogue = match language {
        Language::Ro => &ROMANIAN,
        Language::En => &ENGLISH,
    };
    catalogue.get(key).map_or(key, String::as_str).to_owned()
}

/// As the UI knows it.
fn name(variant: impl Serialize) -> String {
    serde_json::to_value(variant).ok().and_then(|name| Some(name.as_str()?.to_owned())).unwrap_or_default()
}

#[cfg(test)]
mod desk {
    use ringside_desk::{AlertSwitch, AssetLabel, DealNews::*, RingName};
    use ringside_rules::{Currency, Instant, Kind, Side, Stage};

    use super::*;

    fn words(what: Happening, practice: bool, language: Language) -> String {
        let asset = AssetLabel {
            id: "MD-1".into(),
            product: "Motorină".into(),
            ring: "md-petroleum".parse().unwrap(),
            ring_name: RingName { ro: "", en: "" },
            kind: Kind::DeltaT,
            zone: String::new(),
            unit: "t".into(),
            currency: Currency::Mdl,
            price_currency: None,
            price_decimals: 2,
            net_prices: true,
        };
        let alert = Alert { what, asset: Some(asset), switch: AlertSwitch { sound: true, notification: true } };
        let Words { title, body } = Words::of(&alert, practice, language);
        format!("{title}: {body}")
    }

    fn traded(side: Side) -> Happening {
        Happening::Traded { side, quantity: "40".parse().unwrap(), price: "20950.5".parse().unwrap() }
    }

    #[test]
    fn a_trade_is_told_with_its_figures_and_practice_is_named() {
        assert_eq!(
            words(traded(Side::Sell), false, Language::Ro),
            "Tranzacție · Motorină: Ați vândut 40 t la 20.950,50."
        );
        assert_eq!(
            words(traded(Side::Buy), true, Language::En),
            "Practice · Trade · Motorină: You bought 40 t at 20,950.50."
        );
    }

    #[test]
    fn every_alert_has_its_words_in_both_languages() {
        let stages = [Stage::Scheduled, Stage::Opening, Stage::Free, Stage::Closing, Stage::Closed];
        let others = [
            Happening::Outbid,
            Happening::DeltaTEnding,
            traded(Side::Buy),
            traded(Side::Sell),
            Happening::NoCeiling,
            Happening::ValidityEnding { until: Instant::from_millis(0) },
            Happening::ConnectionLost,
            Happening::AutomationHalted,
            Happening::AssetListed { starts: Instant::from_millis(0) },
        ];
        let news = [RequestReceived, RequestGenerated, RequestRefused, Question, Answer, Proposal, Claim];
        let others = others.into_iter().chain(news.map(|news| Happening::DealNews { news, number: 1 }));
        for what in stages.map(|stage| Happening::StageChanged { stage }).into_iter().chain(others) {
            for language in [Language::Ro, Language::En] {
                let told = words(what.clone(), true, language);
                assert!(!told.contains("alert.") && !told.contains('{'), "{told}");
            }
        }
    }
}
