//! Gives the variants of an enum names that print and parse.

/// Implements `ALL`, `name`, `Display` and `FromStr` from one list of variants and their names.
/// Parsing ignores case, and `$fail` makes its `$error` from a message about the `$noun`.
#[doc(hidden)]
#[macro_export]
macro_rules! variant_names {
    ($type:ident as $noun:literal, $error:ty = $fail:expr; $($variant:ident: $name:literal),+) => {
        impl $type {
            /// All of them, in the order of their declaration.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// Its name in lower case.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = $error;

            fn from_str(text: &str) -> std::result::Result<Self, $error> {
                let found = Self::ALL.iter().find(|one| one.name().eq_ignore_ascii_case(text));
                found.copied().ok_or_else(|| {
                    let known = [$($name),+].join(", ");
                    $fail(format!("{text}: unknown {}; choose from {known}", $noun))
                })
            }
        }
    };
}
