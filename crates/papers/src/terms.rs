//! An asset's terms and figures in words, as every document about it states them.

use ringside_documents::table::Dialect;
use ringside_rules::{
    Asset, Contract, Coverage, FuelTerms, Kind, Money, Price, PumpFormula, Quantity, Side, Stage, Swap, SwapPrice,
    Topic, Trade,
};
use rust_decimal::Decimal;

use crate::{
    paper::Fact,
    words::{Words, padded, say},
};

#[derive(Clone, Copy)]
pub(crate) struct Terms<'a> {
    pub asset: &'a Asset,
    pub words: Words,
}

impl<'a> Terms<'a> {
    pub(crate) fn of(asset: &'a Asset, dialect: Dialect) -> Self {
        Self { asset, words: Words { dialect, zone: asset.ring.zone } }
    }

    /// The ring and the procedure.
    pub(crate) fn venue(self) -> String {
        let Self { asset, words } = self;
        let ring = words.pick(asset.ring.name_ro, asset.ring.name_en);
        let kind = match asset.kind {
            Kind::Ceiling => words.pick("simplu competitiv, electronic", "single-competitive, electronic"),
            Kind::DeltaT => {
                words.pick("simplu competitiv, electronic, cu Δt", "single-competitive, electronic, with Δt")
            }
            Kind::Outcry => words.pick("simplu competitiv, cu strigare", "single-competitive outcry"),
            Kind::Double => words.pick("dublu competitiv, electronic", "double-competitive, electronic"),
            Kind::DoubleOutcry => words.pick("dublu competitiv, cu strigare", "double-competitive outcry"),
            Kind::Direct => words.pick("negociere directă", "direct negotiation"),
        };
        say!(words, "Regulile ringului „{ring}” · {kind}", "Rules of the “{ring}” ring · {kind}")
    }

    /// In brackets, after a space. Empty where the procedure has no article on it.
    pub(crate) fn cite(self, topic: Topic) -> String {
        let article = self.asset.cite(topic, Stage::Closed).article;
        article.map_or_else(String::new, |article| format!(" (art.\u{a0}{article})"))
    }

    pub(crate) fn side(self, side: Side) -> &'static str {
        match side {
            Side::Buy => self.words.pick("Cumpărare", "Buy"),
            Side::Sell => self.words.pick("Vânzare", "Sell"),
        }
    }

    pub(crate) fn price_figure(self, price: Price) -> Decimal {
        padded(price.value(), self.asset.price_decimals())
    }

    /// A swap at a ratio counts one of its two certificates, whatever the asset calls its unit.
    pub(crate) fn unit(self) -> &'a str {
        let at_ratio = self.asset.swap().filter(|swap| matches!(swap.price, SwapPrice::Ratio { .. }));
        at_ratio.map_or(self.asset.unit.as_str(), |swap| legs(swap).0)
    }

    pub(crate) fn price_unit(self) -> String {
        match (self.asset.price_currency(), self.asset.swap()) {
            (Some(currency), _) => format!("{currency}/{}", self.asset.unit),
            (None, swap) => swap.map(legs).map(|(counted, other)| format!("{other}/{counted}")).unwrap_or_default(),
        }
    }

    /// Where the price is a swap's ratio, price times quantity is a number of certificates.
    pub(crate) fn value_unit(self) -> String {
        self.asset.price_currency().or(self.asset.swap().map(|swap| legs(swap).1.to_owned())).unwrap_or_default()
    }

    pub(crate) fn value_figure(self, value: Money) -> Decimal {
        if self.asset.price_currency().is_some() { value.rounded().value() } else { value.value().normalize() }
    }

    pub(crate) fn price(self, price: Price) -> String {
        self.words.amount(self.price_figure(price), &self.price_unit())
    }

    pub(crate) fn value(self, value: Money) -> String {
        self.words.amount(self.value_figure(value), &self.value_unit())
    }

    pub(crate) fn quantity(self, quantity: Quantity) -> String {
        self.words.amount(quantity.value().normalize(), self.unit())
    }

    /// What a price leaves out, after a comma.
    pub(crate) fn taxes(self) -> &'static str {
        if self.asset.ring.net_prices {
            self.words.pick(", fără accize și TVA", ", without excise and VAT")
        } else {
            ""
        }
    }

    pub(crate) fn product(self) -> Fact {
        let Self { asset, words } = self;
        let contract = if asset.contract == Contract::Spot { "spot" } else { "forward" };
        (words.pick("Produs", "Product"), format!("{} ({contract})", asset.product))
    }

    /// What was traded, and for how much.
    pub(crate) fn bargain(self, trade: &Trade, pump_price: Option<Price>) -> Vec<Fact> {
        let (words, taxes) = (self.words, self.taxes());
        let [price, value] = match self.asset.swap().map(|swap| &swap.price) {
            None => words.pick(["Preț", "Valoare"], ["Price", "Value"]),
            Some(SwapPrice::Cash { .. }) => words.pick(
                ["Diferență pe certificat", "Diferență totală"],
                ["Difference per certificate", "Total difference"],
            ),
            Some(SwapPrice::Ratio { .. }) => {
                words.pick(["Raport de schimb", "Certificate în schimb"], ["Ratio", "Certificates in return"])
            }
        };
        let mut facts = vec![
            self.product(),
            (words.pick("Cantitate", "Quantity"), self.quantity(trade.quantity)),
            (price, self.price(trade.price) + taxes),
            (value, self.value(trade.price * trade.quantity) + taxes),
        ];
        facts.extend(pump_price.map(|pump| (words.pick("Preț la pompă", "Pump price"), self.price(pump) + taxes)));
        facts.extend(trade.discount.map(|rate| (words.pick("Discount fix", "Fixed discount"), words.percent(rate))));
        facts
    }

    /// Those that the asset states.
    pub(crate) fn conditions(self) -> Vec<Fact> {
        let Self { asset, words } = self;
        let date = |day: Option<_>| day.map(|day| words.date(day)).unwrap_or_default();
        let mut facts = asset.fuel_terms().map(|fuel| self.fuel(fuel)).unwrap_or_default();
        facts.extend(asset.swap().into_iter().flat_map(|swap| self.swap(swap)));
        facts.extend([
            (words.pick("Calitate", "Quality"), asset.quality.clone()),
            (words.pick("Livrare", "Delivery"), asset.delivery.clone()),
            (words.pick("Plată", "Payment"), asset.payment.clone()),
            (words.pick("Data transferului", "Transfer date"), date(asset.terms.transfer_on)),
            (words.pick("Scadența plății", "Payment date"), date(asset.terms.payment_on)),
        ]);
        facts.retain(|(_, value)| !value.trim().is_empty());
        facts
    }

    fn fuel(self, fuel: &FuelTerms) -> Vec<Fact> {
        let words = self.words;
        let fuels = fuel.fuels.iter().map(|fuel| format!("{}: {}", fuel.name, self.quantity(fuel.quantity)));
        let formula = match &fuel.formula {
            PumpFormula::WeightedMean => {
                words.pick("Media prețurilor, ponderată cu cantitățile", "The mean of the prices, weighted by quantity")
            }
            PumpFormula::LargestFuel => words.pick(
                "Prețul carburantului cu cantitatea cea mai mare",
                "The price of the fuel with the largest quantity",
            ),
            PumpFormula::Stated { text } => text,
        };
        let mut facts = vec![
            (words.pick("Carburanți ceruți", "Fuels asked for"), fuels.collect::<Vec<_>>().join("; ")),
            (words.pick("Arie de acoperire", "Coverage"), coverage(words, &fuel.coverage)),
            (words.pick("Calculul prețului la pompă", "Pump price formula"), formula.to_owned()),
        ];
        facts.extend(fuel.vouchers.map(|vouchers| {
            let face_value = words.money(vouchers.face_value, self.asset.ring.currency);
            (words.pick("Valoarea nominală a bonului", "Voucher face value"), face_value)
        }));
        facts
    }

    fn swap(self, swap: &Swap) -> Vec<Fact> {
        let (words, Swap { offered, accepted, price }) = (self.words, swap);
        let mut facts = vec![
            (words.pick("Certificat oferit", "Certificate offered"), offered.clone()),
            (words.pick("Certificat acceptat", "Certificate accepted"), accepted.clone()),
        ];
        if let SwapPrice::Cash { ratio, .. } = price {
            let ratio = words.amount(ratio.value().normalize(), &format!("{accepted}/{offered}"));
            facts.push((words.pick("Raport de schimb", "Ratio"), ratio));
        }
        facts
    }
}

/// An initiator that wants the ratio low takes the quantity, and pays for it with the certificates that it offers
/// (a ruling on EA 3(3)). In every other swap it gives the quantity.
pub(crate) fn buys_at_ratio(swap: &Swap) -> bool {
    matches!(swap.price, SwapPrice::Ratio { initiator_wants_low: true })
}

/// The certificate that the quantity counts, and the one that is given in return.
fn legs(swap: &Swap) -> (&str, &str) {
    if buys_at_ratio(swap) { (&swap.accepted, &swap.offered) } else { (&swap.offered, &swap.accepted) }
}

fn coverage(words: Words, Coverage { stations, areas }: &Coverage) -> String {
    let area = if areas.is_empty() { say!(words, "Toată țara", "The whole country") } else { areas.join(", ") };
    let stations = words.number((*stations).into());
    say!(words, "{area}; numărul minim de stații: {stations}", "{area}; least number of stations: {stations}")
}
