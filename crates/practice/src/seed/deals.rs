//! Takes the deals of past sessions along their road, and makes the user's request for a coming one.

use ringside_protocol::{Action, Query, Reply};
use ringside_rules::{
    AssetId, Definition, Instant, Money, Side, UserId,
    deal::{DealCommand, DealRow, ExchangeContract, Fact, RequestForm},
};

use crate::{PracticeError, backstage::Backstage, cast::Seat, paperwork::invoice_number};

/// How far a deal has come. Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Reached {
    ContractSigned,
    CommissionPaid,
    GuaranteesFreed,
}

pub(super) async fn walk(
    backstage: &Backstage,
    asset: &AssetId,
    seats: &[&Seat],
    reached: Reached,
    now: Instant,
) -> Result<(), PracticeError> {
    let reply = backstage.operator.query(&backstage.coordinator, Query::Deal { asset: asset.clone() }).await?;
    let Reply::Deal { rows } = reply else { return Err(PracticeError::unexpected_answer()) };
    let (coordinator, asset) = (&backstage.coordinator, || asset.clone());
    let mut steps = Vec::new();
    let mut today = None;
    for row in &rows {
        match row {
            DealRow::Contract(contract) => {
                today = Some(contract.terms.asset.ring.date(now));
                steps.extend(on_contract(contract, seats, coordinator, reached));
            }
            DealRow::Charge(charge) if reached >= Reached::CommissionPaid => {
                let (order, rate) = (|| charge.order.clone(), charge.range.rates.map(|(lowest, _)| lowest));
                let reference = invoice_number(&asset(), &order());
                let invoice = DealCommand::Invoice { asset: asset(), order: order(), reference, rate, due_on: today };
                steps.push((coordinator, invoice));
                steps.push((coordinator, DealCommand::RecordPayment { asset: asset(), order: order() }));
            }
            _ => {}
        }
    }
    for (user, command) in steps {
        backstage.act(user, Action::Deal { command }).await?;
    }
    Ok(())
}

fn on_contract<'a>(
    contract: &ExchangeContract,
    seats: &[&'a Seat],
    coordinator: &'a UserId,
    reached: Reached,
) -> Vec<(&'a UserId, DealCommand)> {
    let (asset, trade, hash) = (|| contract.terms.asset_id.clone(), contract.number(), || contract.hash.clone());
    let broker = |side| Some((&seats.iter().find(|seat| seat.firm == contract.terms.party(side).firm)?.login, side));
    let brokers = || [Side::Buy, Side::Sell].into_iter().filter_map(broker);
    let sign = |(user, side)| (user, DealCommand::Sign { asset: asset(), trade, side, hash: hash() });
    let mut steps: Vec<_> = brokers().map(sign).collect();
    steps.push((coordinator, DealCommand::Countersign { asset: asset(), trade, hash: hash() }));
    for (fact, from) in [(Fact::SaleSigned, Reached::CommissionPaid), (Fact::Performed, Reached::GuaranteesFreed)] {
        let confirm = |(user, side)| (user, DealCommand::Confirm { asset: asset(), trade, side, fact });
        steps.extend(brokers().filter(|_| reached >= from).map(confirm));
    }
    steps
}

/// `user` has asked for the asset of `definition`, and `asker` has a question about it.
pub(super) async fn request(
    backstage: &Backstage,
    user: &Seat,
    asker: &Seat,
    mut definition: Definition,
) -> Result<(), PracticeError> {
    let asset = definition.asset.clone();
    definition.confidential.reference_price = Some(asset.estimated_price);
    let form = RequestForm {
        ceiling: definition.confidential.reference_price,
        date: Some(asset.ring.date(definition.schedule.start())),
        product: asset.product,
        quantity: asset.quantity,
        delivery: asset.delivery,
        payment: asset.payment,
        quality: asset.quality,
        ..RequestForm::new(asset.ring, asset.kind, Side::Buy, user.client.clone())
    };
    let send = async |user, command| backstage.act(user, Action::Deal { command }).await;
    let request = send(&user.login, DealCommand::RequestAsset { form: Box::new(form) }).await?.number;
    let (request, definition) = (request.ok_or_else(PracticeError::unexpected_answer)?, Box::new(definition));
    let asset =
        send(&backstage.coordinator, DealCommand::Generate { request, definition, fee: Money::ZERO }).await?.asset;
    let text = "Se acceptă livrarea în două tranșe egale?".into();
    send(&asker.login, DealCommand::Ask { asset: asset.ok_or_else(PracticeError::unexpected_answer)?, text })
        .await
        .map(drop)
}
