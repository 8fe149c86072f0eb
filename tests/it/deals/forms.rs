//! The request and generation forms in every ring and procedure, against a real exchange.

use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use ringside_client::{Link, Storage, typed::Language::Ro};
use ringside_desk::{Desk, Settings};
use ringside_office::{
    console::{AssetDraft, FormField as F, Slots, Texts, Trouble},
    deals::{self, RequestDraft, Shown, Watch},
};
use ringside_protocol::Action;
use ringside_rules::{Attribute, Kind, RingId, Side};
use ringside_tests::market::{COORDINATOR, Market};

const ANSWERS: [(F, &str); 11] = [
    (F::Product, "Marfă de probă"),
    (F::Quantity, "100"),
    (F::ReferencePrice, "310,5"),
    (F::Delivery, "DAP Brăila"),
    (F::Payment, "30 de zile"),
    (F::TransferDate, "01.04.2027"),
    (F::PaymentDate, "02.04.2027"),
    (F::EstimatedPrice, "300"),
    (F::Guarantee, "2"),
    (F::CommissionPerUnit, "0,05"),
    (F::DeltaT, "60"),
];

/// Fills in what the form says is missing, and nothing else.
fn answer(texts: &mut Texts, slots: &Slots) -> Result<()> {
    for (field, slot) in slots {
        let Some(trouble) = &slot.trouble else { continue };
        let text = ANSWERS.iter().find(|(known, _)| known == field).filter(|_| *trouble == Trouble::Missing);
        texts.insert(*field, text.with_context(|| format!("{field:?}: {trouble:?}"))?.1.to_owned());
    }
    Ok(())
}

async fn until<T>(link: &Link, look: impl Fn() -> Option<T>) -> Result<T> {
    let mut changed = link.changed();
    loop {
        if let Some(found) = look() {
            return Ok(found);
        }
        tokio::time::timeout(Duration::from_secs(30), changed.changed()).await??;
    }
}

#[tokio::test]
async fn every_ring_and_procedure_can_be_requested_copied_and_generated() -> Result<()> {
    let market = Market::open().await?;
    let (broker, exchange) =
        (market.link("alfa", Storage::Memory).await?, market.link(COORDINATOR, Storage::Memory).await?);
    let [brokers_desk, console] = [&broker, &exchange].map(|link| Desk::new(link.clone(), Settings::default()));
    let (client, other) = (market.client_of("alfa").await?, market.firm_of("beta").await?);
    let check = |draft: &RequestDraft| match deals::show(
        &brokers_desk,
        &Watch::RequestForm { draft: Box::new(draft.clone()), language: Ro },
    ) {
        Shown::RequestForm(check) => check,
        _ => None,
    };
    let procedures = RingId::all().flat_map(|ring| ring.kinds().into_iter().map(move |kind| (ring, kind)));
    let requestable: Vec<_> = procedures.filter(|(_, kind)| kind.is_single() || *kind == Kind::Direct).collect();
    assert_eq!(requestable.len(), 12);

    for (ring, kind) in requestable {
        let texts = [(F::Client, client.to_string()), (F::Buyer, other.to_string())].into();
        let asset =
            AssetDraft { ring: Some(ring), kind: Some(kind), side: Some(Side::Sell), texts, ..AssetDraft::default() };
        let mut draft = RequestDraft { asset, attribute: Attribute::Total, attachments: Vec::new() };
        let blank = until(&broker, || check(&draft)).await?;
        ensure!(blank.command.is_none(), "{ring} {kind}: an empty request can be sent");
        answer(&mut draft.asset.texts, &blank.form.slots).with_context(|| format!("{ring} {kind}"))?;
        let filled = check(&draft).context("no form")?;
        let Some(command) = filled.command.clone() else { bail!("{ring} {kind}: {filled:?}") };
        let request =
            market.act("alfa", Action::Deal { command: command.clone() }).await?.number.context("no number")?;

        let mut copy = until(&broker, || deals::copy_request(&broker, request, Ro)).await?;
        let undated = check(&copy).context("no form")?;
        answer(&mut copy.asset.texts, &undated.form.slots)?;
        assert_eq!(check(&copy).and_then(|it| it.command), Some(command), "{ring} {kind}: the copy differs");

        let mut draft = until(&exchange, || deals::start_generation(&exchange, request, Ro)).await?;
        let generation = |draft: &AssetDraft| match deals::show(
            &console,
            &Watch::Generation { request, draft: Box::new(draft.clone()), language: Ro },
        ) {
            Shown::Generation(Some(form)) => Ok(form),
            shown => bail!("{shown:?}"),
        };
        let started = generation(&draft)?;
        assert_eq!(
            started.form.slots[&F::EstimatedPrice].trouble,
            Some(Trouble::Missing),
            "the ceiling is no estimate"
        );
        answer(&mut draft.texts, &started.form.slots).with_context(|| format!("{ring} {kind}"))?;
        let filled = generation(&draft)?;
        let Some(command) = filled.command.clone() else { bail!("{ring} {kind}: {filled:?}") };
        let listed = market.act(COORDINATOR, Action::Deal { command }).await?.asset.context("no asset")?;
        let session = market.session(&listed).await?;
        assert_eq!((session.asset().ring, session.asset().kind), (ring, kind));
        assert_eq!(session.asset().terms.transfer_on.is_some(), ring.dealings.states_transfer);
    }
    Ok(())
}
