//! Takes the types out of a declaration in source code: `int board[N][N] = {` becomes `board = {`.

use crate::read::vocabulary::{Sense, sense};

const TYPES: &[&str] = &[
    "int",
    "char",
    "bool",
    "boolean",
    "long",
    "short",
    "byte",
    "unsigned",
    "size_t",
    "usize",
    "auto",
    "const",
    "constexpr",
    "static",
    "final",
    "public",
    "private",
    "let",
    "mut",
    "var",
    "val",
    "std",
    "vector",
    "array",
    "of",
    "list",
    "string",
    "number",
    "vec",
];

/// The line as a name and its value, if it is a declaration.
pub(super) fn without_types(line: &str) -> Option<String> {
    if let Some((name, value)) = line.strip_prefix("#define ").and_then(|rest| rest.split_once(' '))
    {
        return (sense(name) == Sense::Size).then(|| format!("{name} = {value}"));
    }
    let (head, value) =
        line.split_at(line.bytes().take(120).position(|byte| byte == b'=' || byte == b'{')?);
    let (head, value) =
        (head.trim_end_matches(':'), value.strip_prefix('=').unwrap_or(value).trim_start());
    // Java and Go name the type again: `new int[] {`, `[]int{`.
    let typed_brace = value.bytes().take(40).position(|byte| byte == b'{').filter(|&brace| {
        let is_go = value.starts_with('[') && value[..brace].ends_with(char::is_alphanumeric);
        value.starts_with("new") || is_go
    });
    let value = &value[typed_brace.unwrap_or(0)..];
    let words = words_outside_brackets(head)?;
    let is_type = |word: &&str| TYPES.iter().any(|known| word.eq_ignore_ascii_case(known));
    let is_array =
        head.contains("[]") || head.contains('[') && (value.starts_with('{') || value.is_empty());
    let is_declared = is_array || typed_brace.is_some() || words.iter().any(is_type);
    match Vec::from_iter(words.into_iter().filter(|word| !is_type(word)))[..] {
        // An index that is given a number belongs to the name: `var q[2] = 4`.
        _ if head.trim_end().ends_with(']') && value.starts_with(char::is_alphanumeric) => None,
        [name] if is_declared => Some(format!("{name} = {value}")),
        [own_type, name] if is_array && sense(own_type) == Sense::Other => {
            Some(format!("{name} = {value}"))
        }
        _ => None,
    }
}

/// The words outside `[]` and `<>`, unless the text has signs that no declaration has.
fn words_outside_brackets(head: &str) -> Option<Vec<&str>> {
    let (mut words, mut depth) = (Vec::new(), 0usize);
    for part in head.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_') {
        let word = part.trim_end_matches(|c: char| !c.is_alphanumeric() && c != '_');
        if depth == 0 && !word.is_empty() {
            words.push(Some(word).filter(|word| word.starts_with(char::is_alphabetic))?);
        }
        match &part[word.len()..] {
            "[" | "<" => depth += 1,
            "]" | ">" => depth = depth.checked_sub(1)?,
            "" | " " | "\t" | ":" | "*" | "&" => {}
            _ => (depth > 0).then_some(())?,
        }
    }
    (depth == 0).then_some(words)
}
