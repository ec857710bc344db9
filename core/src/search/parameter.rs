//! A parameter's name, default, range and help: the one description that every interface reads.

use core::fmt;

use crate::Error;
use crate::names::{join, same_name};

/// Something that can be set on an algorithm.
#[derive(Debug, PartialEq)]
pub struct Parameter {
    name: &'static str,
    help: &'static str,
    domain: Domain,
    /// An integer, a real, or the position of a choice.
    pub(super) default: f64,
}

/// The values that a parameter takes. Ranges include both ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Domain {
    /// A whole number from the first to the second.
    Integer(u32, u32),
    /// A number from the first to the second.
    Real(f64, f64),
    /// One of these names.
    Choice(&'static [&'static str]),
}

/// A parameter's value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A whole or real number.
    Number(f64),
    /// The name of a choice.
    Choice(&'static str),
}

/// An enum that a parameter chooses from.
pub(super) trait Choice: Copy + 'static {
    const ALL: &'static [Self];
    const NAMES: &'static [&'static str];
}

/// Declares an enum with the names that users give its variants.
macro_rules! choice {
    ($(#[$doc:meta])* $vis:vis enum $name:ident { $($(#[$meta:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $vis enum $name { $($(#[$meta])* $variant,)* }

        impl $crate::search::parameter::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),*];
            const NAMES: &'static [&'static str] = &[$($text),*];
        }
    };
}
pub(super) use choice;

impl Parameter {
    pub(super) const fn integer(
        name: &'static str,
        default: u32,
        [min, max]: [u32; 2],
        help: &'static str,
    ) -> Self {
        Self { name, help, domain: Domain::Integer(min, max), default: default as f64 }
    }

    pub(super) const fn real(
        name: &'static str,
        default: f64,
        [min, max]: [f64; 2],
        help: &'static str,
    ) -> Self {
        Self { name, help, domain: Domain::Real(min, max), default }
    }

    /// `default` is a variant of `C`, cast to its position.
    pub(super) const fn choice<C: Choice>(
        name: &'static str,
        default: u8,
        help: &'static str,
    ) -> Self {
        Self { name, help, domain: Domain::Choice(C::NAMES), default: default as f64 }
    }

    /// Its name in every interface.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// What it means, in a line.
    pub const fn help(&self) -> &'static str {
        self.help
    }

    /// The values that it takes.
    pub const fn domain(&self) -> Domain {
        self.domain
    }

    /// Its value unless set.
    pub fn default(&self) -> Value {
        self.value(self.default)
    }

    pub(super) fn value(&self, stored: f64) -> Value {
        match self.domain {
            Domain::Choice(names) => Value::Choice(names[stored as usize]),
            _ => Value::Number(stored),
        }
    }

    pub(super) fn parse(&'static self, text: &str) -> Result<f64, Error> {
        match self.domain {
            Domain::Choice(_) => self.choose(text),
            _ => self.accept(text.trim_ascii().parse().map_err(|_| Error::BadValue(self))?),
        }
    }

    pub(super) fn choose(&'static self, text: &str) -> Result<f64, Error> {
        let Domain::Choice(names) = self.domain else { return Err(Error::BadValue(self)) };
        let position = names.iter().position(|name| same_name(name, text.trim_ascii()));
        position.map(|position| position as f64).ok_or(Error::BadValue(self))
    }

    pub(super) fn accept(&'static self, number: f64) -> Result<f64, Error> {
        if number.is_nan() {
            return Err(Error::NotANumber(self));
        }
        let inside = match self.domain {
            Domain::Integer(min, max) => {
                f64::from(number as u32) == number && (min..=max).contains(&(number as u32))
            }
            Domain::Real(min, max) => (min..=max).contains(&number),
            Domain::Choice(_) => false,
        };
        // -0 becomes 0.
        inside.then_some(if number == 0.0 { 0.0 } else { number }).ok_or(Error::BadValue(self))
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Integer(min, max) => write!(f, "a whole number from {min} to {max}"),
            Self::Real(min, max) => {
                write!(f, "a number from {} to {}", Value::Number(min), Value::Number(max))
            }
            Self::Choice(names) => {
                f.write_str("one of ")?;
                join(f, names.iter().copied())
            }
        }
    }
}

impl fmt::Display for Value {
    /// Text that sets the same value again.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Number(number) if number == 0.0 || (1e-4..1e10).contains(&number) => {
                write!(f, "{number}")
            }
            Self::Number(number) => write!(f, "{number:e}"),
            Self::Choice(name) => f.write_str(name),
        }
    }
}
