//! Strips comments and terminal colours from a line. What stands in a string is kept.

use std::borrow::Cow;

use super::token::string;

/// These would otherwise pass for comments.
const NOT_COMMENTS: &[&str] = &[
    "#const", "#define", "#include", "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!",
    "#VALUE!",
];

/// The line up to its comment, which `#`, `%`, `//` or Essence's `$` begins.
pub(crate) fn code(line: &str) -> &str {
    let bytes = line.as_bytes();
    if memchr::memchr3(b'#', b'%', b'/', bytes).or(memchr::memchr(b'$', bytes)).is_none() {
        return line;
    }
    let (mut at, mut before) = (0, ' ');
    while let Some(c) = line[at..].chars().next() {
        let rest = &line[at..];
        let may_begin = before.is_whitespace() || ".;,)]".contains(before);
        let begins = match c {
            '#' if may_begin && !matches!(before, '.' | ',') => {
                !is_label(rest, at == 0) && !is_square(&line[..at], rest)
            }
            '%' => may_begin,
            '/' => !":|/".contains(before) && rest.starts_with("//"),
            '$' => may_begin && !rest[1..].starts_with(char::is_alphanumeric),
            _ => false,
        };
        if begins {
            return line[..at].trim_end();
        }
        at += string_len(rest, before).unwrap_or(c.len_utf8());
        before = c;
    }
    line
}

/// The length of the string that `text` begins with. An apostrophe in a word begins none.
fn string_len(text: &str, before: char) -> Option<usize> {
    let quote =
        text.chars().next().filter(|&c| c == '"' || c == '\'' && "[{(:,= ".contains(before))?;
    let (_, rest) = string(&text[1..], quote)?;
    (quote == '"' || !rest.starts_with(char::is_alphabetic)).then_some(text.len() - rest.len())
}

/// Whether a `#` is a mark in a row such as `[., #, Q]`.
fn is_square(before: &str, text: &str) -> bool {
    before.trim_start().starts_with('[')
        && text.ends_with([']', ','])
        && text.len() < 1 << 12
        && !text.contains(|c: char| c.is_alphanumeric() && !"QqXxOo01".contains(c))
}

/// Whether a `#` belongs to a label, as in `Solution #2`, or `#2:` at the start of a line.
fn is_label(text: &str, first: bool) -> bool {
    let rest = text[1..].trim_start_matches(|c: char| c.is_ascii_digit());
    rest.len() + 1 < text.len() && (!first || rest.starts_with([':', ')']))
        || NOT_COMMENTS.iter().any(|word| text.starts_with(word))
}

/// The line without terminal colours and `/* */` or `%* *%` comments. `open` is what ends the
/// comment that an earlier line began.
pub(crate) fn visible<'a>(line: &'a str, open: &mut Option<&'static str>) -> Cow<'a, str> {
    if open.is_none() && memchr::memchr2(0x1b, b'*', line.as_bytes()).is_none() {
        return line.into();
    }
    let (mut kept, mut rest) = (String::new(), line);
    while let Some(c) = rest.chars().next() {
        rest = match (*open, rest.as_bytes()) {
            (Some(end), _) => {
                let Some((_, after)) = rest.split_once(end) else { break };
                *open = None;
                after
            }
            // `%*****` is a banner, and `logs/*.txt` a path.
            (_, [first @ (b'/' | b'%'), b'*', after @ ..])
                if !kept.ends_with(char::is_alphabetic)
                    && (*first == b'/'
                        || after.first().is_none_or(|next| *next == b' ')
                        || after[0] != b'*' && rest.contains("*%"))
                    && kept.len() < 1 << 12
                    && code(&kept).len() == kept.len() =>
            {
                *open = Some(if *first == b'/' { "*/" } else { "*%" });
                &rest[2..]
            }
            (_, [0x1b, b'[', ..]) => {
                rest[2..].split_once(|c: char| c.is_ascii_alphabetic()).map_or("", |(_, rest)| rest)
            }
            _ => {
                let len = string_len(rest, kept.chars().next_back().unwrap_or(' '));
                let len = len.filter(|&len| !rest[..len].contains('\x1b')).unwrap_or(c.len_utf8());
                kept += &rest[..len];
                &rest[len..]
            }
        };
    }
    kept.into()
}
