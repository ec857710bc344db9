//! The names of algorithms, parameters and choices, as they are compared, listed and parsed.

use core::fmt;

/// Lets `cooling-rate`, `cooling_rate` and `CoolingRate` mean the same.
pub(crate) fn same_name(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|byte| !b"-_".contains(byte)).map(|byte| byte.to_ascii_lowercase())
    }
    letters(a).eq(letters(b))
}

/// Writes names with commas between them.
pub(crate) fn join<'a>(
    f: &mut fmt::Formatter<'_>,
    names: impl Iterator<Item = &'a str>,
) -> fmt::Result {
    names.enumerate().try_for_each(|(i, name)| write!(f, "{}{name}", if i > 0 { ", " } else { "" }))
}

/// The error of parsing an enum from a name that none of its variants has. It prints their names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownName {
    pub(crate) subject: &'static str,
    pub(crate) names: &'static [&'static str],
}

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} must be one of ", self.subject)?;
        join(f, self.names.iter().copied())
    }
}

impl core::error::Error for UnknownName {}

/// Gives an enum `ALL`, `name`, `Display` and `FromStr`. `$subject` is what an error calls it.
macro_rules! named_variants {
    ($type:ty, $subject:literal: $($variant:ident = $name:literal),*) => {
        impl $type {
            /// Every variant.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in lower case, which `Display` writes and `FromStr` reads.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }

        impl core::fmt::Display for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(self.name())
            }
        }

        impl core::str::FromStr for $type {
            type Err = $crate::names::UnknownName;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                let found = Self::ALL.iter().find(|one| $crate::names::same_name(one.name(), text));
                found.copied().ok_or(Self::Err { subject: $subject, names: &[$($name),*] })
            }
        }
    };
}
pub(crate) use named_variants;

/// Implements `Debug` for a job in a workspace, with the results of some of its methods.
macro_rules! debug_by_methods {
    ($type:ident $(<$($lifetime:lifetime),*>)?: $($method:ident),*) => {
        impl core::fmt::Debug for $type $(<$($lifetime),*>)? {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($type))
                    $(.field(stringify!($method), &self.$method()))*
                    .finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use debug_by_methods;
