//! Decimal numbers, held exactly.

use core::fmt::{self, Write};
use core::str::FromStr;

/// An `i128` holds every number of this many digits.
const DIGITS: u32 = 38;

/// No double has a digit beyond this place.
const MOST_PLACES: i64 = 400;

/// Below this, a double has room for every whole number and more than a digit to spare.
const SHORT_DOUBLE_LIMIT: f64 = 1e14;

/// The number `units` / 10^`places`. It prints in full, without trailing zeros.
///
/// ```
/// use nqueens_core::weighted::Decimal;
///
/// let number: Decimal = "-1.250e-1".parse().unwrap();
/// assert_eq!((number.units, number.places), (-125, 3));
/// assert_eq!(number.to_string(), "-0.125");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Decimal {
    /// The digits, as a whole number.
    pub units: i128,
    /// How many of them follow the point.
    pub places: u32,
}

/// An `i128` that needs no more alignment than the buffer of a C handle has.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, packed(8))]
pub(super) struct PackedI128(pub(super) i128);

/// Why a value cannot be a weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// It is NaN, or text that is no number.
    NotANumber,
    /// It is infinite, or n times it is beyond 64 bits.
    TooLarge,
    /// A total of it and the largest weight could need more than 38 digits.
    TooPrecise,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "is not a number",
            Self::TooLarge => "is too large: a total could overflow 64 bits",
            Self::TooPrecise => {
                "has too many decimal places: an exact total could overflow 38 digits, so round \
                 the weights"
            }
        })
    }
}

impl core::error::Error for Flaw {}

impl Decimal {
    /// The same number in units of 10^-`places`, if that is whole and fits.
    pub fn units_at(self, places: u32) -> Option<i128> {
        if self.units == 0 || places == self.places {
            return Some(self.units);
        }
        let power = 10i128.checked_pow(places.abs_diff(self.places))?;
        if places > self.places {
            self.units.checked_mul(power)
        } else {
            (self.units % power == 0).then(|| self.units / power)
        }
    }

    /// The nearest double.
    pub fn to_f64(self) -> f64 {
        StackText::of(format_args!("{}e-{}", self.units, self.places)).parse().unwrap_or(f64::NAN)
    }

    /// A short cut for doubles such as 12.5, which have few digits and at most `places` places.
    pub(super) fn from_short_double(number: f64, places: u32) -> Option<Self> {
        let power = 10u64.checked_pow(places)? as f64;
        let scaled = number * power;
        let units = (scaled + 0.5f64.copysign(scaled)) as i64;
        // Both operands are exact, so the quotient is the double that this decimal reads as.
        (scaled.abs() < SHORT_DOUBLE_LIMIT && units as f64 / power == number)
            .then_some(Self { units: units.into(), places })
    }
}

impl TryFrom<f64> for Decimal {
    type Error = Flaw;

    /// A whole double is itself. Any other is the shortest decimal that reads back as it: 0.1 is
    /// one tenth.
    fn try_from(number: f64) -> Result<Self, Flaw> {
        match number {
            _ if number.abs() >= u64::MAX as f64 => Err(Flaw::TooLarge),
            _ if libm::trunc(number) == number => Ok(Self { units: number as i128, places: 0 }),
            _ => StackText::of(format_args!("{number:e}")).parse(),
        }
    }
}

impl FromStr for Decimal {
    type Err = Flaw;

    /// Reads `12`, `-0.5`, `+.5` or `1.25E-3`, with as few places as hold it.
    fn from_str(text: &str) -> Result<Self, Flaw> {
        let (is_negative, text) = split_sign(text.as_bytes());
        let end = text.iter().position(|byte| matches!(byte, b'e' | b'E')).unwrap_or(text.len());
        let (mantissa, exponent) = text.split_at(end);
        let mut exponent =
            exponent.get(1..).map_or(Some(0), parse_exponent).ok_or(Flaw::NotANumber)?;
        // Zeros are only counted until another digit follows, so trailing ones take no room.
        let (mut units, mut digits, mut zeros, mut has_point) = (0u128, 0i64, 0, false);
        for &byte in mantissa {
            match byte {
                b'.' if !has_point => {
                    has_point = true;
                    continue;
                }
                b'0' => zeros += i64::from(digits > 0),
                b'1'..=b'9' => {
                    digits += zeros + 1;
                    if digits <= DIGITS.into() {
                        (0..=zeros).for_each(|_| units *= 10);
                        units += u128::from(byte - b'0');
                    }
                    zeros = 0;
                }
                _ => return Err(Flaw::NotANumber),
            }
            exponent -= i64::from(has_point);
        }
        let exponent = if digits > 0 { exponent + zeros } else { 0 };
        if mantissa.len() == usize::from(has_point) {
            return Err(Flaw::NotANumber);
        } else if digits + exponent > (u64::MAX.ilog10() + 1).into() {
            return Err(Flaw::TooLarge);
        } else if digits > DIGITS.into() || -exponent > MOST_PLACES {
            return Err(Flaw::TooPrecise);
        }
        (0..exponent).for_each(|_| units *= 10);
        let units = if is_negative { -(units as i128) } else { units as i128 };
        Ok(Self { units, places: (-exponent).max(0) as u32 })
    }
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

/// Reads an exponent. A huge one is capped, so that nothing overflows.
fn parse_exponent(text: &[u8]) -> Option<i64> {
    let (is_negative, digits) = split_sign(text);
    let size = digits.iter().try_fold(0i64, |size, &byte| {
        byte.is_ascii_digit().then(|| (size * 10 + i64::from(byte - b'0')).min(1 << 56))
    })?;
    (!digits.is_empty()).then_some(if is_negative { -size } else { size })
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut size, mut places) = (self.units.unsigned_abs(), self.places);
        while places > 0 && size % 10 == 0 {
            (size, places) = (size / 10, places - 1);
        }
        let (whole, fraction) =
            10u128.checked_pow(places).map_or((0, size), |power| (size / power, size % power));
        write!(f, "{}{whole}", if self.units < 0 { "-" } else { "" })?;
        if places > 0 {
            f.write_char('.')?;
            (fraction.ilog10() + 1..places).try_for_each(|_| f.write_char('0'))?;
            write!(f, "{fraction}")?;
        }
        Ok(())
    }
}

/// A number with an exponent, as text on the stack.
struct StackText {
    bytes: [u8; 56],
    len: usize,
}

impl StackText {
    fn of(number: fmt::Arguments<'_>) -> Self {
        let mut text = Self { bytes: [0; 56], len: 0 };
        text.write_fmt(number).expect("an i128 and a u32 have at most 50 characters");
        text
    }

    fn parse<T: FromStr>(&self) -> Result<T, T::Err> {
        str::from_utf8(&self.bytes[..self.len]).unwrap_or_default().parse()
    }
}

impl Write for StackText {
    fn write_str(&mut self, part: &str) -> fmt::Result {
        let room = self.bytes.get_mut(self.len..self.len + part.len()).ok_or(fmt::Error)?;
        room.copy_from_slice(part.as_bytes());
        self.len += part.len();
        Ok(())
    }
}
