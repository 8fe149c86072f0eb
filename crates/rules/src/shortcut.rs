//! Whole-number forms of the decimal arithmetic that every command goes through. Each is exact, and answers `None`
//! where its numbers do not fit, so that the caller takes the plain form. The tests hold the two together.

use std::cmp::Ordering;

use rust_decimal::Decimal;

const TENS: [u128; 29] = {
    let (mut tens, mut power) = ([1; 29], 1);
    while power < tens.len() {
        tens[power] = tens[power - 1] * 10;
        power += 1;
    }
    tens
};

#[inline]
fn digits(value: Decimal) -> Option<u64> {
    value.mantissa().try_into().ok()
}

#[inline]
fn ten_to(power: u32) -> Option<u64> {
    (*TENS.get(power as usize)?).try_into().ok()
}

#[inline]
pub(crate) fn compare(one: Decimal, other: Decimal) -> Ordering {
    if one.scale() == other.scale() { one.mantissa().cmp(&other.mantissa()) } else { one.cmp(&other) }
}

/// With the digits that the plain sum has: adding zero leaves the other's decimals alone.
#[inline]
pub(crate) fn add(one: Decimal, other: Decimal, sign: i64) -> Option<Decimal> {
    let (first, second) = (i64::try_from(one.mantissa()).ok()?, i64::try_from(other.mantissa()).ok()?);
    let scale = match (first, second) {
        (0, _) => other.scale(),
        (_, 0) => one.scale(),
        _ if one.scale() == other.scale() => one.scale(),
        _ => return None,
    };
    let sum = first.checked_add(second.checked_mul(sign)?)?;
    Some(of_digits(sum.unsigned_abs(), sum < 0, scale))
}

#[inline]
pub(crate) fn multiply(one: Decimal, other: Decimal) -> Option<Decimal> {
    let (product, scale) = (digits(one)?.checked_mul(digits(other)?)?, one.scale() + other.scale());
    (scale <= Decimal::MAX_SCALE).then(|| of_digits(product, false, if product == 0 { 0 } else { scale }))
}

#[inline]
fn of_digits(digits: u64, is_negative: bool, scale: u32) -> Decimal {
    Decimal::from_parts(digits as u32, (digits >> 32) as u32, 0, is_negative, scale)
}

/// A whole number that sorts as `value` does, against any value within [`crate::number::ORDER_BOUND`].
#[inline]
pub(crate) fn sort_key(value: Decimal) -> i128 {
    let size = value.mantissa().unsigned_abs().saturating_mul(TENS[(Decimal::MAX_SCALE - value.scale()) as usize]);
    let size = i128::try_from(size).unwrap_or(i128::MAX);
    if value.is_sign_negative() { -size } else { size }
}

#[inline]
pub(crate) fn is_multiple(value: Decimal, step: Decimal) -> Option<bool> {
    let scale = value.scale().max(step.scale());
    let whole = |number: Decimal| digits(number)?.checked_mul(ten_to(scale - number.scale())?);
    Some(whole(value)?.checked_rem(whole(step)?)? == 0)
}

/// `percent` per cent of `price` times `quantity`, rounded up to hundredths.
#[inline]
pub(crate) fn share_rounded_up(percent: Decimal, price: Decimal, quantity: Decimal) -> Option<Decimal> {
    let product = digits(percent)?.checked_mul(digits(price)?)?.checked_mul(digits(quantity)?)?;
    let hundredths = product.div_ceil(ten_to(percent.scale() + price.scale() + quantity.scale())?);
    Some(of_digits(hundredths, false, 2))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{Money, Percent, Price, Quantity, number::ORDER_BOUND};

    /// Of every length, with few decimals more often than many, and now and then below zero.
    fn decimal() -> impl Strategy<Value = Decimal> {
        let digits =
            (any::<u128>(), prop_oneof![3 => 108..128u32, 1 => 32..128u32]).prop_map(|(bits, cut)| bits >> cut);
        (digits, prop_oneof![3 => 0..4u32, 1 => 0..29u32], prop::bool::weighted(0.1)).prop_map(
            |(digits, scale, minus)| {
                Decimal::from_i128_with_scale(if minus { -(digits as i128) } else { digits as i128 }, scale)
            },
        )
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(4_000))]

        #[test]
        fn numbers_sort_as_decimals_do(one in decimal(), other in decimal(), zeros in 0..6u32) {
            let mut same = one;
            same.rescale((one.scale() + zeros).min(Decimal::MAX_SCALE));
            for other in [other, same] {
                prop_assert_eq!(compare(one, other), one.cmp(&other));
                if one.abs().min(other.abs()) <= ORDER_BOUND {
                    prop_assert_eq!(sort_key(one).cmp(&sort_key(other)), one.cmp(&other));
                }
            }
        }

        #[test]
        fn sums_and_products_have_the_same_digits(one in decimal(), other in decimal()) {
            let same_scale = Decimal::from_i128_with_scale(other.mantissa(), one.scale());
            for other in [other, same_scale, one, -one, Decimal::new(0, other.scale())] {
                for (one, other) in [(one, other), (other, one)] {
                    for (quick, plain) in [
                        (add(one, other, 1), one.saturating_add(other)),
                        (add(one, other, -1), one.saturating_sub(other)),
                        (multiply(one, other), one.saturating_mul(other)),
                    ] {
                        let digits = |it: Decimal| (it.mantissa(), it.scale());
                        prop_assert_eq!(digits(quick.unwrap_or(plain)), digits(plain), "{} and {}", one, other);
                    }
                }
            }
        }

        #[test]
        fn a_multiple_leaves_no_remainder(value in decimal(), step in decimal(), times in 0..500u32) {
            for value in [Some(value), step.checked_mul(times.into()).map(|it| it.normalize())].into_iter().flatten() {
                if let Some(quick) = is_multiple(value, step) {
                    prop_assert_eq!(Some(quick), value.checked_rem(step).map(|rest| rest.is_zero()));
                }
            }
        }

        #[test]
        fn a_share_has_the_same_digits(percent in decimal(), price in decimal(), quantity in decimal()) {
            if let Some(quick) = share_rounded_up(percent, price, quantity) {
                let plain: Money = Percent::new(percent).of(Price::new(price) * Quantity::new(quantity)).rounded_up();
                prop_assert_eq!(quick.to_string(), plain.to_string());
            }
        }
    }

    #[test]
    fn usual_numbers_take_the_shortcuts() {
        use rust_decimal::dec;
        assert_eq!(is_multiple(dec!(236.5), dec!(0.01)), Some(true));
        assert_eq!(add(dec!(236.50), dec!(0.75), -1), Some(dec!(235.75)));
        assert_eq!(multiply(dec!(236.50), dec!(4)), Some(dec!(946)));
        assert_eq!(share_rounded_up(dec!(1), dec!(236), dec!(6.714)), Some(dec!(15.85)));
    }
}
