//! `Display` and `FromStr` for the types whose values have names.

/// Implements both traits from the type's `name` method and the list of all its values.
/// Parsing ignores case.
macro_rules! display_and_parse_by_name {
    ($(&$lifetime:lifetime)? $type:ident, $all:expr, $noun:literal) => {
        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $(&$lifetime)? $type {
            type Err = $crate::Error;

            fn from_str(text: &str) -> $crate::error::Result<Self> {
                let found = $all.iter().find(|one| one.name().eq_ignore_ascii_case(text));
                found.copied().ok_or_else(|| {
                    let names: Vec<_> = $all.iter().map(|one| one.name()).collect();
                    let known = names.join(", ");
                    $crate::Error(format!("{text}: unknown {}; choose from {known}", $noun))
                })
            }
        }
    };
}
pub(crate) use display_and_parse_by_name;
