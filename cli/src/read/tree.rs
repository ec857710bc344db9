//! What stands in brackets, whether it came as JSON or as tokens.

use std::slice::Iter;

use super::header::{names_column, names_row};
use super::token::{Token, Tokens};
use super::{MOST_DEPTH, chess};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Node {
    Entry(u32),
    Numbers(Vec<u32>),
    Text(String),
    List(Vec<Node>),
    Object(Vec<(String, Node)>),
    /// Words: an aside in a title, or the value of a key that does not matter.
    Other,
    /// Mostly numbers, but with this among them.
    Broken(String),
}

impl Node {
    /// A list, or plain numbers if each member is one number: `[[5], [1], [8]]`.
    pub(super) fn list(members: Vec<Self>) -> Self {
        let entry = |member: &Self| match member {
            Self::Entry(entry) => Some(*entry),
            Self::Numbers(entries) if entries.len() == 1 => Some(entries[0]),
            _ => None,
        };
        members.iter().map(entry).collect::<Option<_>>().map_or(Self::List(members), Self::Numbers)
    }

    /// Whether this could be a board or a part of one, and not an index such as `[3]`.
    pub(super) fn is_data(&self) -> bool {
        match self {
            Self::Numbers(entries) => entries.len() > 1,
            Self::List(members) => {
                members.iter().any(|member| matches!(member, Self::Text(_)) || member.is_data())
            }
            Self::Object(_) | Self::Broken(_) => true,
            Self::Entry(_) | Self::Text(_) | Self::Other => false,
        }
    }

    /// Reads up to the bracket that closes the one just passed.
    pub(super) fn parse(
        text: &str,
        all: &Tokens,
        rest: &mut Iter<'_, Token>,
        depth: usize,
    ) -> Self {
        if let Some(square) = Self::named_square(text, all, rest) {
            return square;
        }
        let (mut members, mut numbers, mut stranger) = (Vec::new(), 0, None);
        // The words as squares, for as long as each is one.
        let mut squares = Some(Vec::new());
        let mut keyed = false;
        while let Some(token) = rest.next() {
            match token {
                Token::Close => break,
                Token::Open if depth == MOST_DEPTH => return Self::Broken("(".into()),
                Token::Open => members.push(Self::parse(text, all, rest, depth + 1)),
                Token::Numbers(run) => {
                    numbers += run.len();
                    members.push(Self::Numbers(all.numbers[run.clone()].to_vec()));
                }
                Token::Quoted(span) => members.push(Self::Text(text[span.clone()].into())),
                // The name of a function, as in `np.int64(4)`.
                Token::Word(span) if text[span.end..].starts_with('(') => {}
                Token::Word(span) | Token::Odd(span) => {
                    let word = &text[span.clone()];
                    stranger = stranger.or(Some(word));
                    match (&mut squares, Self::square(word)) {
                        (Some(squares), Some(square)) => squares.push(square),
                        _ => squares = None,
                    }
                }
                Token::Label => keyed = true,
                Token::Break => {}
            }
        }
        if let Some(squares) = squares.filter(|squares| squares.len() > 3 && members.is_empty()) {
            return Self::List(squares);
        }
        match stranger {
            Some(stranger)
                if numbers > 2
                    || numbers == 1 && members.len() == 1 && stranger.parse::<f64>().is_ok() =>
            {
                Self::Broken(stranger.into())
            }
            // Arguments beside the data, as in `array1d(1..8, [...])` and `array([...], dtype=int)`.
            Some(_) => members
                .into_iter()
                .find(|member| numbers == 0 && member.is_data())
                .unwrap_or(Self::Other),
            None if keyed => Self::dictionary(members),
            None if members.len() == 1 && !matches!(members[0], Self::Text(_)) => members.remove(0),
            None => Self::list(members),
        }
    }

    /// `e8`, or Prolog's `1/5` and `1-5`.
    pub(super) fn square(word: &str) -> Option<Self> {
        match word.split_once(['/', '-']) {
            Some((row, column)) => Some(Self::Numbers(vec![
                row.parse::<u16>().ok()?.into(),
                column.parse::<u16>().ok()?.into(),
            ])),
            None => chess::algebraic(word).map(|_| Self::Text(word.into())),
        }
    }

    /// `row: 0, col: 4` and its closing bracket. `rows = 8, cols = 8` is a size.
    fn named_square(text: &str, all: &Tokens, rest: &mut Iter<'_, Token>) -> Option<Self> {
        let mut ahead = rest.clone();
        let mut next = || ahead.find(|&token| *token != Token::Label);
        let mut field = || match (next()?, next()?) {
            (Token::Word(name), Token::Numbers(run))
                if run.len() == 1 && !text[name.clone()].ends_with('s') =>
            {
                Some((text[name.clone()].to_owned(), Self::Entry(all.numbers[run.start])))
            }
            _ => None,
        };
        let fields = vec![field()?, field()?];
        let named = [names_row, names_column]
            .iter()
            .all(|names| fields.iter().any(|(name, _)| names(name)));
        (named && ahead.next() == Some(&Token::Close)).then(|| {
            *rest = ahead;
            Self::Object(fields)
        })
    }

    /// `{0: 4, 1: 0}` has its keys and values in the runs `0`, `4, 1` and `0`.
    fn dictionary(members: Vec<Self>) -> Self {
        if members.iter().step_by(2).all(|member| matches!(member, Self::Text(_))) {
            let mut members = members.into_iter();
            let field = || match (members.next()?, members.next()?) {
                (Self::Text(key), Self::Numbers(entries)) if entries.len() == 1 => {
                    Some((key, Self::Entry(entries[0])))
                }
                (Self::Text(key), value) => Some((key, value)),
                _ => None,
            };
            return Self::Object(std::iter::from_fn(field).collect());
        }
        let runs: Option<Vec<&[u32]>> = members
            .iter()
            .map(|member| if let Self::Numbers(run) = member { Some(&run[..]) } else { None })
            .collect();
        match runs
            .map(|runs| runs.concat())
            .filter(|entries| entries.len() == 2 * members.len() - 2 && entries.len() > 4)
        {
            Some(entries) => {
                Self::List(entries.chunks(2).map(|pair| Self::Numbers(pair.to_vec())).collect())
            }
            None => Self::Other,
        }
    }
}
