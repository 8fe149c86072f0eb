//! Fruit and vegetables: each counter order is shared equally among the initiators (rulebook §8.3; V 13(3)).

use rust_decimal::Decimal;

use crate::{Attribute, Fill, Order, Price, Quantity};

struct Taker<'a> {
    order: &'a Order,
    ceiling: Price,
    left: Quantity,
}

pub(in crate::session) fn share<'a>(
    initiators: Vec<(&'a Order, Price)>,
    ranked: impl Iterator<Item = &'a Order>,
    lot: Quantity,
) -> Vec<Fill> {
    let mut takers: Vec<_> =
        initiators.into_iter().map(|(order, ceiling)| Taker { order, ceiling, left: order.remainder() }).collect();
    takers.sort_by_key(|taker| taker.order.ring_number);

    let mut fills = Vec::new();
    for offer in ranked {
        let Some(price) = offer.price else { continue };
        let accepts = |taker: &&mut Taker<'_>| taker.left.is_positive() && taker.order.side.meets(taker.ceiling, price);
        let mut sharers: Vec<_> = takers.iter_mut().filter(accepts).collect();
        let shares = deal_leaving_out_totals(offer.remainder(), &mut sharers, lot);
        if offer.attribute == Attribute::Total && shares.iter().copied().sum::<Quantity>() != offer.remainder() {
            continue;
        }
        for (taker, quantity) in sharers.into_iter().zip(shares).filter(|(_, share)| share.is_positive()) {
            taker.left -= quantity;
            fills.push(Fill { taker: taker.order.id.clone(), order: offer.id.clone(), quantity, price });
        }
    }
    fills
}

/// While a Total initiator would be short, the one with the highest ring number is left out.
fn deal_leaving_out_totals(offered: Quantity, sharers: &mut Vec<&mut Taker<'_>>, lot: Quantity) -> Vec<Quantity> {
    loop {
        let needs: Vec<_> = sharers.iter().map(|taker| taker.left).collect();
        let shares = deal(offered, &needs, lot);
        let is_short =
            |&index: &usize| sharers[index].order.attribute == Attribute::Total && shares[index] < needs[index];
        match (0..sharers.len()).rev().find(is_short) {
            Some(index) => drop(sharers.remove(index)),
            None => return shares,
        }
    }
}

/// One lot at a time, round and round, skipping those already satisfied; whole rounds are dealt at once.
fn deal(offered: Quantity, needs: &[Quantity], lot: Quantity) -> Vec<Quantity> {
    let mut shares = vec![Quantity::ZERO; needs.len()];
    let mut left = offered;
    loop {
        let wanting: Vec<_> = (0..needs.len()).filter(|&index| shares[index] < needs[index]).collect();
        let least_wanted = wanting.iter().map(|&index| needs[index] - shares[index]).min();
        let Some(least_wanted) = least_wanted.filter(|_| left.is_positive()) else { return shares };

        let whole_rounds = (left.value() / lot.value() / Decimal::from(wanting.len())).floor();
        let each = Quantity::new(whole_rounds * lot.value()).clamp(lot, least_wanted);
        for index in wanting {
            let share = each.min(left);
            shares[index] += share;
            left -= share;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn dealing_whole_rounds_equals_dealing_lot_by_lot(offered in 0u32..200, needs in prop::collection::vec(1u32..60, 0..6)) {
            let mut slow = vec![0; needs.len()];
            let mut left = offered;
            while left > 0 && slow != needs {
                for (share, need) in slow.iter_mut().zip(&needs) {
                    if left > 0 && *share < *need {
                        *share += 1;
                        left -= 1;
                    }
                }
            }
            let halves = |lots: &u32| Quantity::new(Decimal::new(i64::from(*lots) * 5, 1));
            let fast = deal(halves(&offered), &needs.iter().map(halves).collect::<Vec<_>>(), halves(&1));
            prop_assert_eq!(fast, slow.iter().map(halves).collect::<Vec<_>>());
        }
    }
}
