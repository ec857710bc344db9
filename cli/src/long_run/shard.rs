//! One of several even shares of a job.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// Every `count`th unit, from `index` on. Neighbouring units cost alike, so shares are even.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(super) struct Shard {
    pub(super) index: u32,
    pub(super) count: u32,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { index: 0, count: 1 };

    pub(super) fn holds(self, unit: u64) -> bool {
        unit % u64::from(self.count) == u64::from(self.index)
    }

    /// How many of a job's `units` it has.
    pub(super) fn len(self, units: u64) -> u64 {
        units.saturating_sub(self.index.into()).div_ceil(self.count.into())
    }

    /// Its units in a scattered order, so that the speed so far predicts the time left.
    pub(super) fn units(self, units: u64) -> impl Iterator<Item = u64> + Send {
        let len = self.len(units);
        // Reversing the bits of a counter visits a power of two of numbers, each once.
        let bits = u64::BITS - len.leading_zeros();
        (0..=u64::MAX.unbounded_shr(u64::BITS - bits))
            .map(move |step| step.reverse_bits().unbounded_shr(u64::BITS - bits))
            .filter(move |&place| place < len)
            .map(move |place| place * u64::from(self.count) + u64::from(self.index))
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.split_once('/').map(|(index, count)| (index.parse(), count.parse())) {
            Some((Ok(index), Ok(count))) if index < count => Ok(Self { index, count }),
            _ => Err("expected I/K, with I from 0 to K - 1".into()),
        }
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

#[test]
fn shards_hold_every_unit_once() {
    for (units, count) in (0..40).flat_map(|units| (1..9).map(move |count| (units, count))) {
        let mut all = Vec::new();
        for shard in (0..count).map(|index| Shard { index, count }) {
            assert_eq!(
                shard.units(units).filter(|&unit| shard.holds(unit)).count() as u64,
                shard.len(units)
            );
            all.extend(shard.units(units));
        }
        all.sort_unstable();
        assert!(all.into_iter().eq(0..units));
    }
}
