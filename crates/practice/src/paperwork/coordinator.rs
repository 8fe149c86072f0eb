//! The robot coordinator generates what is requested, countersigns, invoices, and takes every payment as made.

use chrono::TimeDelta;
use ringside_protocol::Picture;
use ringside_rules::{
    Asset, AssetId, Definition, Guarantee, Instant, Kind, Money, OrderId, Price, Quantity,
    deal::{AssetRequest, DealCommand, Errand, Ground},
};
use rust_decimal::dec;

use crate::{
    catalogue::{self, DELTA_T_SECONDS},
    goods::GOODS,
    scale::Scale,
};

const FEE: Money = Money::new(dec!(250));
const SWAP_GUARANTEE: Money = Money::new(dec!(10000));
/// How soon a session starts that is wanted today, or on no day in particular.
const SOON: TimeDelta = TimeDelta::minutes(3);
/// Long enough for the user to see an invoice unpaid.
const TIME_TO_PAY: TimeDelta = TimeDelta::seconds(5);
/// The term for signing may have ended while the practice market was closed.
const GRACE: TimeDelta = TimeDelta::minutes(30);

pub(crate) fn steps(picture: &Picture, now: Instant, awake_since: Instant) -> Vec<DealCommand> {
    let step = |errand| match errand {
        Errand::Step { command } => filled_in(picture, now, awake_since, command),
        _ => None,
    };
    picture.to_do(now).into_iter().filter_map(|task| step(task.errand)).collect()
}

fn filled_in(picture: &Picture, now: Instant, awake_since: Instant, mut command: DealCommand) -> Option<DealCommand> {
    let deals = picture.deals();
    match &mut command {
        DealCommand::Generate { request, definition, .. } => {
            return Some(answer(picture, now, deals.request(*request)?, definition));
        }
        DealCommand::Answer { text, .. } => *text = "Se aplică întocmai condițiile publicate odată cu activul.".into(),
        DealCommand::Invoice { asset, order, reference, .. } => *reference = invoice_number(asset, order),
        DealCommand::RecordPayment { asset, order } => {
            let invoice = deals.of(asset).charge(order)?.invoice.as_ref()?;
            // Where the term runs from receipt, there is none until that is confirmed.
            invoice.due_on.filter(|_| now - invoice.at >= TIME_TO_PAY)?;
        }
        DealCommand::Uphold { asset, claim, exchange_share } => {
            let deal = deals.of(asset);
            let row = deal.claims().find(|row| row.number == *claim)?;
            if row.ground == Ground::ContractNotSigned && now - row.at.max(awake_since) < GRACE {
                return None;
            }
            let (_, unpaid) = deal.stake(picture.session(asset)?, row);
            let by_default = DealCommand::Uphold { asset: asset.clone(), claim: *claim, exchange_share: None };
            *exchange_share = picture.actor(now).check(&by_default).is_err().then_some(unpaid);
        }
        _ => {}
    }
    Some(command)
}

pub(crate) fn invoice_number(asset: &AssetId, order: &OrderId) -> String {
    format!("DEMO {asset}/{order:.4}")
}

fn answer(picture: &Picture, now: Instant, request: &AssetRequest, draft: &Definition) -> DealCommand {
    let ring = request.form.ring;
    let mut definition = draft.clone();
    if request.follows.is_none() || !draft.asset.estimated_price.is_positive() {
        definition.asset = priced(request, draft.asset.clone());
    }
    if request.form.date.is_none_or(|date| date <= ring.date(now)) {
        definition.schedule = catalogue::schedule(request.form.kind, now + SOON);
    }
    definition.steps = draft.steps.map(|_| Scale::of(&definition.asset).auction_steps());
    let fee = ring.dealings.most_fee.filter(|_| request.follows.is_none()).map_or(Money::ZERO, |_| FEE);
    let generate = DealCommand::Generate { request: request.number, definition: Box::new(definition), fee };
    if picture.actor(now).check(&generate).is_ok() {
        return generate;
    }
    let reason = "Activul nu poate fi generat în aceste condiții. Verificați datele și garanția disponibilă.".into();
    DealCommand::RefuseRequest { request: request.number, reason }
}

/// With the figures of the ring's goods, and an estimate just inside the ceiling so that robots can meet it.
fn priced(request: &AssetRequest, asked: Asset) -> Asset {
    let goods = GOODS.iter().filter(|good| good.ring == asked.ring.id);
    let good = goods.clone().find(|good| good.product == asked.product).or(goods.clone().next());
    let usual = good.map_or(asked.clone(), |good| good.asset(asked.ring, asked.kind));
    let inside = |ceiling: Price| {
        let margin = Price::new((ceiling.value() / dec!(200)).round_dp(2));
        request.form.side.opposite().improve(ceiling, margin)
    };
    let tonnes_per_unit = match asked.unit.as_str() {
        "kg" => Quantity::new(dec!(0.001)),
        unit if unit == usual.unit => usual.tonnes_per_unit,
        _ => asked.tonnes_per_unit,
    };
    Asset {
        estimated_price: request.form.ceiling.map_or(usual.estimated_price, inside),
        guarantee: asked.swap().map(|_| Guarantee::Fixed { amount: SWAP_GUARANTEE }).or(usual.guarantee),
        commission_per_unit: usual.commission_per_unit,
        delta_t_seconds: (asked.kind == Kind::DeltaT).then_some(DELTA_T_SECONDS),
        tonnes_per_unit,
        ..asked
    }
}
