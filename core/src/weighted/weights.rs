//! The caller's matrix, checked so that every total is exact.

use core::fmt;

use super::decimal::{Decimal, Flaw, PackedI128};
use crate::Square;

/// A weight for each square, row after row.
///
/// Totals are exact. To keep them so, n times any weight must fit an `i64`, and must have at most
/// 37 digits when written with as many decimal places as the finest weight.
#[derive(Clone, Copy, Debug)]
pub struct Weights<'a> {
    n: u32,
    entries: Entries<'a>,
    places: u32,
    /// The least and the greatest weight, in units.
    least: PackedI128,
    greatest: PackedI128,
}

#[derive(Clone, Copy, Debug)]
enum Entries<'a> {
    Integers(&'a [i64]),
    Units(&'a [i128]),
    Doubles(&'a [f64]),
}

/// Why a matrix was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BadWeights {
    /// The number of weights is not the square of a board size.
    NotSquare,
    /// The weight of this square is at fault.
    At(Square, Flaw),
}

impl fmt::Display for BadWeights {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotSquare => f.write_str("the weights do not fill a square"),
            Self::At(Square { row, column }, flaw) => {
                write!(f, "the weight in row {row}, column {column} {flaw}")
            }
        }
    }
}

impl core::error::Error for BadWeights {}

impl<'a> Weights<'a> {
    /// Whole numbers.
    pub fn integers(weights: &'a [i64]) -> Result<Self, BadWeights> {
        Self::unchecked(Entries::Integers(weights), weights.len(), 0)?.checked(weights, 0)
    }

    /// Whole numbers of units of 10^-`places`.
    pub fn decimals(units: &'a [i128], places: u32) -> Result<Self, BadWeights> {
        let is_finest = |units: &i128| places == 0 || units % 10 != 0;
        let finest = units.iter().position(is_finest).unwrap_or(0);
        Self::unchecked(Entries::Units(units), units.len(), places)?.checked(units, finest)
    }

    /// Doubles, each of which stands for the shortest decimal that reads back as it.
    pub fn doubles(weights: &'a [f64]) -> Result<Self, BadWeights> {
        let mut matrix = Self::unchecked(Entries::Doubles(weights), weights.len(), 0)?;
        // A double has at most 17 digits, so none between these sizes needs more places.
        let (mut finest, mut coarse) = (0, 1e17..1e18);
        for (at, &weight) in weights.iter().enumerate() {
            if coarse.contains(&weight.abs())
                || Decimal::from_short_double(weight, matrix.places).is_some()
            {
                continue;
            }
            let places =
                Decimal::try_from(weight).map_err(|flaw| matrix.error_at(at, flaw))?.places;
            if places > matrix.places {
                (matrix.places, finest) = (places, at);
                coarse.start = 1.01 * libm::exp10(16.0 - f64::from(places));
            }
        }
        matrix.checked(weights, finest)
    }

    fn unchecked(entries: Entries<'a>, len: usize, places: u32) -> Result<Self, BadWeights> {
        match len.isqrt() {
            n if n > 0 && n * n == len => {
                let zero = PackedI128(0);
                Ok(Self { n: n as u32, entries, places, least: zero, greatest: zero })
            }
            _ => Err(BadWeights::NotSquare),
        }
    }

    /// Finds the range. The weight at `finest` has the most places.
    fn checked<T: PartialOrd>(mut self, weights: &[T], finest: usize) -> Result<Self, BadWeights> {
        let (mut least, mut greatest) = (0, 0);
        for (at, weight) in weights.iter().enumerate() {
            least = if *weight < weights[least] { at } else { least };
            greatest = if *weight > weights[greatest] { at } else { greatest };
        }
        let total = |at: usize| {
            let Decimal { units, places } = self.exact(at);
            Some(Decimal { units: units.checked_abs()?.checked_mul(self.n.into())?, places })
        };
        for at in [greatest, least] {
            let Decimal { units, places } = self.exact(at);
            let most = Decimal { units: i64::MAX.into(), places: 0 }.units_at(places);
            if most.is_some_and(|most| units.unsigned_abs() > most as u128 / u128::from(self.n)) {
                return Err(self.error_at(at, Flaw::TooLarge));
            }
            // The difference of two totals must fit too.
            let units = total(at).and_then(|total| total.units_at(self.places));
            if units.is_none_or(|units| units >= 1 << 125) {
                return Err(self.error_at(finest, Flaw::TooPrecise));
            }
        }
        [self.least, self.greatest] = [least, greatest].map(|at| PackedI128(self.units(at)));
        Ok(self)
    }

    fn error_at(&self, at: usize, flaw: Flaw) -> BadWeights {
        let n = self.n as usize;
        BadWeights::At(Square { row: (at / n) as u32, column: (at % n) as u32 }, flaw)
    }

    /// The size of the board.
    pub fn size(&self) -> u32 {
        self.n
    }

    /// The weight of a square, if that is on the board.
    pub fn get(&self, Square { row, column }: Square) -> Option<Decimal> {
        let at = || row as usize * self.n as usize + column as usize;
        (row.max(column) < self.n).then(|| self.exact(at()))
    }

    #[inline]
    fn exact(&self, at: usize) -> Decimal {
        match self.entries {
            Entries::Integers(weights) => self.decimal(weights[at].into()),
            Entries::Units(units) => self.decimal(units[at]),
            Entries::Doubles(weights) => Decimal::from_short_double(weights[at], self.places)
                .or_else(|| weights[at].try_into().ok())
                .expect("the constructor has seen every weight"),
        }
    }

    /// The weight at row * n + column, in units that are the same for all.
    #[inline]
    pub(super) fn units(&self, at: usize) -> i128 {
        self.exact(at).units_at(self.places).expect("every weight lies within the checked range")
    }

    pub(super) fn range(&self) -> [i128; 2] {
        [self.least.0, self.greatest.0]
    }

    /// Converts from the units of [`Self::units`].
    pub(super) fn decimal(&self, units: i128) -> Decimal {
        Decimal { units, places: self.places }
    }
}
