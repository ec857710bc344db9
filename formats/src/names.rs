//! `Display` and `FromStr` for the enums whose variants have names.

/// Implements both traits from the type's `name` method and its list `ALL`. Parsing ignores case.
macro_rules! display_and_parse_by_name {
    ($type:ty, $noun:literal) => {
        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::Error;

            fn from_str(text: &str) -> $crate::error::Result<Self> {
                let found = Self::ALL.iter().find(|one| one.name().eq_ignore_ascii_case(text));
                found.copied().ok_or_else(|| {
                    let names: Vec<_> = Self::ALL.iter().map(|one| one.name()).collect();
                    let known = names.join(", ");
                    $crate::Error::content(format!(
                        "{text}: unknown {}; choose from {known}",
                        $noun
                    ))
                })
            }
        }
    };
}
pub(crate) use display_and_parse_by_name;
