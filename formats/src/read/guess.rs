//! The guesses on which a reading may rest.

use std::fmt;

use super::options::Meaning;
use crate::error::Remedy;

/// Something that a file left open, and that the reader took in the likeliest way. It displays as
/// what was taken to be so: `rows and columns count from 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Guess {
    /// The first line that needed it.
    pub line: usize,
    pub(super) taken: Taken,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Taken {
    Base(u32),
    Size(usize),
    Mark(u8, Meaning),
    /// What squares are whose label does not say.
    Squares(Meaning),
    SizeAndCount,
    Pairs,
    List,
    Digits,
}

impl Guess {
    /// The option that overrides it.
    pub fn remedy(&self) -> Remedy {
        match self.taken {
            Taken::Base(_) => Remedy::Base,
            Taken::Size(_) => Remedy::Size,
            Taken::Mark(..) | Taken::Squares(_) => Remedy::Mark,
            Taken::SizeAndCount | Taken::Pairs | Taken::List | Taken::Digits => Remedy::Numbers,
        }
    }
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = |meaning| match meaning {
            Meaning::Queen => "queens",
            Meaning::Block => "blocks",
            Meaning::Open | Meaning::Empty => "empty squares",
        };
        match self.taken {
            Taken::Base(base) => write!(f, "rows and columns count from {base}"),
            Taken::Size(size) => write!(f, "the size is {size}"),
            Taken::Mark(mark, meaning) => {
                write!(f, "`{}` marks {}", char::from(mark), plural(meaning))
            }
            Taken::Squares(meaning) => write!(f, "the listed squares are {}", plural(meaning)),
            Taken::SizeAndCount => write!(f, "line {} has the size and a count", self.line),
            Taken::Pairs => f.write_str("the numbers are pairs of row and column"),
            Taken::List => f.write_str("the numbers are a list of columns"),
            Taken::Digits => f.write_str("each digit is a column"),
        }
    }
}
