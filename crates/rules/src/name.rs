//! The text of an id. Nearly all are short and ASCII: those are copied, compared and hashed as one number.

use std::{
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
    sync::Arc,
};

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tinystr::TinyAsciiStr;

use crate::text::Text;

/// A text is never long if it can be short, so equal texts are equal names.
#[derive(Clone, Eq)]
pub(crate) struct Name {
    /// Padded with zeros, and empty in a long name.
    short: TinyAsciiStr<16>,
    long: Option<Arc<String>>,
}

impl Name {
    pub(crate) fn new(text: &str) -> Self {
        match TinyAsciiStr::try_from_str(text) {
            Ok(short) => Self { short, long: None },
            Err(_) => Self { short: TinyAsciiStr::default(), long: Some(Arc::new(text.into())) },
        }
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        self.long.as_ref().map_or(&self.short, |long| long)
    }

    /// It sorts as the short text does.
    #[inline(always)]
    fn number(&self) -> u128 {
        u128::from_be_bytes(*self.short.all_bytes())
    }

    /// Its first four bytes, as a number that sorts as they do.
    #[inline(always)]
    pub(crate) fn initials(&self) -> u32 {
        let of_long = |text: &str| text.bytes().chain([0; 4]).take(4).fold(0, |all, byte| all << 8 | u32::from(byte));
        self.long.as_ref().map_or((self.number() >> 96) as u32, |long| of_long(long))
    }
}

impl PartialEq for Name {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.short.all_bytes() == other.short.all_bytes() && self.long == other.long
    }
}

impl Ord for Name {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.long, &other.long) {
            (None, None) => self.number().cmp(&other.number()),
            _ => self.as_str().cmp(other.as_str()),
        }
    }
}

impl PartialOrd for Name {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Ids often differ in their last letters only, which a quick hasher would carry into too few of its bits.
#[inline(always)]
fn folded(letters: u128) -> u64 {
    // Any two numbers with well mixed bits would do: these are from π.
    let product = u128::from(letters as u64 ^ 0x243f_6a88_85a3_08d3) * ((letters >> 64) ^ 0xa409_3822_299f_31d0);
    product as u64 ^ (product >> 64) as u64
}

impl Hash for Name {
    #[inline(always)]
    fn hash<H: Hasher>(&self, state: &mut H) {
        match &self.long {
            None => state.write_u64(folded(u128::from_ne_bytes(*self.short.all_bytes()))),
            Some(long) => long.hash(state),
        }
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Text(|text: &str| Ok::<_, std::convert::Infallible>(Self::new(text))))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn text() -> impl Strategy<Value = String> {
        let letter = prop_oneof![30 => Just('a'), 2 => Just('b'), 1 => Just('\0'), 1 => Just('ș')];
        prop::collection::vec(letter, 0..20).prop_map(String::from_iter)
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(4_000))]

        #[test]
        fn names_read_and_sort_as_their_texts_do(one in text(), other in text()) {
            let (first, second) = (Name::new(&one), Name::new(&other));
            prop_assert_eq!(first.as_str(), &one);
            prop_assert_eq!((first.cmp(&second), first == second), (one.cmp(&other), one == other));
            prop_assert_eq!(first.initials().to_be_bytes().to_vec(), one.bytes().chain([0; 4]).take(4).collect::<Vec<_>>());
        }
    }
}
