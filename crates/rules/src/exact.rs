//! A decimal held in two machine words, so that the sums which every command goes through are a few instructions.
//!
//! Each quick form is exact, and leaves numbers that do not fit it to the decimal library. The tests hold the two to
//! the same digits.

use std::{cmp::Ordering, num::NonZeroI64};

use rust_decimal::Decimal;

use crate::number::MOST_DECIMALS;

const TENS: [u128; 29] = {
    let (mut tens, mut power) = ([1; 29], 1);
    while power < tens.len() {
        tens[power] = tens[power - 1] * 10;
        power += 1;
    }
    tens
};

/// Always set, so that an absent number takes no more room than a present one.
const MARK: i64 = 0x80;
const HIGH_SHIFT: u32 = 8;

/// Its digits are `high` × 2⁶⁴ + `low`, both signed. In every usual number `high` is 0.
#[derive(Clone, Copy)]
pub(crate) struct Exact {
    low: i64,
    /// `high`, then [`MARK`], then the number of decimals.
    rest: NonZeroI64,
}

type Plain = fn(Decimal, Decimal) -> Decimal;

#[inline]
fn ten_to(power: u32) -> Option<i64> {
    (power <= i64::MAX.ilog10()).then(|| TENS[power as usize] as i64)
}

impl Exact {
    pub(crate) const ZERO: Self = Self::of_parts(0, 0, 0);

    #[inline]
    const fn of_parts(high: i64, low: i64, scale: u32) -> Self {
        let Some(rest) = NonZeroI64::new(high << HIGH_SHIFT | MARK | scale as i64) else { unreachable!() };
        Self { low, rest }
    }

    #[inline]
    pub(crate) const fn new(value: Decimal) -> Self {
        let digits = value.mantissa();
        let low = digits as i64;
        Self::of_parts(((digits - low as i128) >> i64::BITS) as i64, low, value.scale())
    }

    #[inline]
    pub(crate) const fn value(self) -> Decimal {
        let (size, is_negative) = (self.digits().unsigned_abs(), self.digits() < 0);
        Decimal::from_parts(size as u32, (size >> 32) as u32, (size >> 64) as u32, is_negative, self.scale())
    }

    #[inline]
    const fn high(self) -> i64 {
        self.rest.get() >> HIGH_SHIFT
    }

    #[inline]
    const fn digits(self) -> i128 {
        ((self.high() as i128) << i64::BITS) + self.low as i128
    }

    #[inline]
    const fn scale(self) -> u32 {
        (self.rest.get() & (MARK - 1)) as u32
    }

    #[inline]
    pub(crate) const fn is_zero(self) -> bool {
        self.low == 0 && self.high() == 0
    }

    #[inline]
    pub(crate) const fn is_positive(self) -> bool {
        self.digits() > 0
    }

    /// Its digits, if they fit one word.
    #[inline]
    fn small(self) -> Option<i64> {
        (self.high() == 0).then_some(self.low)
    }

    /// The digits of both with the same number of decimals, and that number.
    #[inline]
    fn aligned(self, other: Self) -> Option<(i64, i64, u32)> {
        let scale = self.scale().max(other.scale());
        let digits = |number: Self| number.small()?.checked_mul(ten_to(scale - number.scale())?);
        Some((digits(self)?, digits(other)?, scale))
    }

    #[inline]
    pub(crate) fn compare(self, other: Self) -> Ordering {
        if self.rest == other.rest { self.low.cmp(&other.low) } else { self.compare_unlike(other) }
    }

    fn compare_unlike(self, other: Self) -> Ordering {
        self.aligned(other).map_or_else(|| self.value().cmp(&other.value()), |(one, other, _)| one.cmp(&other))
    }

    /// Adding zero leaves the other's decimals alone.
    #[inline]
    pub(crate) fn plus(self, other: Self) -> Self {
        match self.low.checked_add(other.low) {
            Some(low) if self.rest == other.rest && self.high() == 0 => Self { low, ..self },
            _ if self.is_zero() => other,
            _ if other.is_zero() => self,
            _ => self.sum_of_unlike(other, i64::checked_add, Decimal::saturating_add),
        }
    }

    #[inline]
    pub(crate) fn minus(self, other: Self) -> Self {
        match self.low.checked_sub(other.low) {
            Some(low) if self.rest == other.rest && self.high() == 0 => Self { low, ..self },
            Some(low) if self.is_zero() && other.high() == 0 => Self { low, ..other },
            _ if other.is_zero() => self,
            _ => self.sum_of_unlike(other, i64::checked_sub, Decimal::saturating_sub),
        }
    }

    #[inline]
    pub(crate) fn times(self, other: Self) -> Self {
        let scale = self.scale() + other.scale();
        match self.small().zip(other.small()).and_then(|(one, other)| one.checked_mul(other)) {
            Some(0) => Self::ZERO,
            Some(product) if scale <= Decimal::MAX_SCALE => Self::of_parts(0, product, scale),
            _ => self.plainly(other, Decimal::saturating_mul),
        }
    }

    #[inline(never)]
    fn sum_of_unlike(self, other: Self, quick: fn(i64, i64) -> Option<i64>, plain: Plain) -> Self {
        let sum =
            self.aligned(other).and_then(|(one, other, scale)| Some(Self::of_parts(0, quick(one, other)?, scale)));
        sum.unwrap_or_else(|| self.plainly(other, plain))
    }

    #[cold]
    fn plainly(self, other: Self, work: Plain) -> Self {
        Self::new(work(self.value(), other.value()))
    }

    /// A whole number that sorts as this does. Every price that an order can have has its own.
    #[inline]
    pub(crate) fn sort_key(self) -> i64 {
        let quick = || self.small()?.checked_mul(ten_to(MOST_DECIMALS.checked_sub(self.scale())?)?);
        quick().unwrap_or_else(|| self.sort_key_slowly())
    }

    #[cold]
    fn sort_key_slowly(self) -> i64 {
        let key = match self.scale().checked_sub(MOST_DECIMALS) {
            Some(more) => self.digits() / TENS[more as usize] as i128,
            None => self.digits() * TENS[(MOST_DECIMALS - self.scale()) as usize] as i128,
        };
        key.clamp(-i128::from(i64::MAX), i64::MAX.into()) as i64
    }

    #[inline]
    pub(crate) fn is_multiple_of(self, step: Self) -> bool {
        let quick = self.aligned(step).and_then(|(value, step, _)| value.checked_rem(step));
        quick
            .map_or_else(|| self.value().checked_rem(step.value()).is_some_and(|rest| rest.is_zero()), |rest| rest == 0)
    }

    /// This many per cent of `price` times `quantity`, rounded up to hundredths. `None` where that does not fit.
    #[inline]
    pub(crate) fn share_rounded_up(self, price: Self, quantity: Self) -> Option<Self> {
        let product = u64::try_from(self.small()?.checked_mul(price.small()?)?.checked_mul(quantity.small()?)?).ok()?;
        let hundredths = product.div_ceil(ten_to(self.scale() + price.scale() + quantity.scale())?.unsigned_abs());
        Some(Self::of_parts(0, hundredths.try_into().ok()?, 2))
    }
}

impl Default for Exact {
    fn default() -> Self {
        Self::ZERO
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{Money, Percent, number::ORDER_BOUND};

    /// Of every length, often at the edge of a word, with few decimals more often than many, and now and then below zero.
    fn decimal() -> impl Strategy<Value = Decimal> {
        let cut = |least: u32| (any::<u128>(), least..128).prop_map(|(bits, cut)| bits >> cut);
        let edge = (1..5u128, 0..5u128).prop_map(|(halves, step)| (halves << 63) + step - 2);
        let digits = prop_oneof![6 => cut(108), 2 => cut(32), 1 => edge];
        (digits, prop_oneof![3 => 0..4u32, 1 => 0..29u32], prop::bool::weighted(0.2)).prop_map(
            |(digits, scale, minus)| {
                Decimal::from_i128_with_scale(if minus { -(digits as i128) } else { digits as i128 }, scale)
            },
        )
    }

    fn digits(value: Decimal) -> (i128, u32) {
        (value.mantissa(), value.scale())
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(4_000))]

        #[test]
        fn a_number_keeps_its_digits(value in decimal()) {
            let exact = Exact::new(value);
            prop_assert_eq!(digits(exact.value()), digits(value));
            prop_assert_eq!((exact.is_zero(), exact.is_positive()), (value.is_zero(), value > Decimal::ZERO));
        }

        #[test]
        fn numbers_sort_as_decimals_do(one in decimal(), other in decimal(), zeros in 0..6u32) {
            let mut same = one;
            same.rescale((one.scale() + zeros).min(Decimal::MAX_SCALE));
            for other in [other, same, Decimal::from_i128_with_scale(other.mantissa(), one.scale())] {
                let quick = [one, other].map(Exact::new);
                prop_assert_eq!(quick[0].compare(quick[1]), one.cmp(&other));
                let is_price = |it: Decimal| it.abs() <= ORDER_BOUND && it.normalize().scale() <= MOST_DECIMALS;
                let by_key = quick[0].sort_key().cmp(&quick[1].sort_key());
                prop_assert!(by_key == one.cmp(&other) || (by_key.is_eq() && !(is_price(one) && is_price(other))));
            }
        }

        #[test]
        fn sums_and_products_have_the_same_digits(one in decimal(), other in decimal()) {
            let same_scale = Decimal::from_i128_with_scale(other.mantissa(), one.scale());
            for other in [other, same_scale, one, -one, Decimal::new(0, other.scale())] {
                for (one, other) in [(one, other), (other, one)] {
                    let [first, second] = [one, other].map(Exact::new);
                    for (quick, plain) in [
                        (first.plus(second), one.saturating_add(other)),
                        (first.minus(second), one.saturating_sub(other)),
                        (first.times(second), one.saturating_mul(other)),
                    ] {
                        prop_assert_eq!(digits(quick.value()), digits(plain), "{} and {}", one, other);
                    }
                }
            }
        }

        #[test]
        fn a_multiple_leaves_no_remainder(value in decimal(), step in decimal(), times in 0..500u32) {
            for value in [Some(value), step.checked_mul(times.into()).map(|it| it.normalize())].into_iter().flatten() {
                let plain = value.checked_rem(step).is_some_and(|rest| rest.is_zero());
                prop_assert_eq!(Exact::new(value).is_multiple_of(Exact::new(step)), plain);
            }
        }

        #[test]
        fn a_share_has_the_same_digits(percent in decimal(), price in decimal(), quantity in decimal()) {
            if let Some(quick) = Exact::new(percent).share_rounded_up(Exact::new(price), Exact::new(quantity)) {
                let plain = Percent::new(percent).of(Money::new(price.saturating_mul(quantity))).rounded_up();
                prop_assert_eq!(quick.value().to_string(), plain.to_string());
            }
        }
    }

    #[test]
    fn a_usual_share_is_worked_in_one_word() {
        use rust_decimal::dec;
        let share = Exact::new(dec!(1)).share_rounded_up(Exact::new(dec!(236)), Exact::new(dec!(6.714)));
        assert_eq!(share.map(Exact::value), Some(dec!(15.85)));
    }
}
