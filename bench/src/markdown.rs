//! Escapes text so that Markdown shows it unchanged.

/// Escapes the characters that could begin markup inside a line or a table's cell. Other characters
/// are left alone, since the same text is read on a terminal.
pub(crate) fn escape(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    let (mut escaped, has_closing_bracket) =
        (String::with_capacity(text.len()), text.contains('>'));
    for (at, &letter) in letters.iter().enumerate() {
        let (before, after) = (letters[..at].last(), letters.get(at + 1));
        let in_word = [before, after].iter().all(|side| side.is_some_and(|c| c.is_alphanumeric()));
        match letter {
            // Not every Markdown lets a backslash escape these two.
            '<' if has_closing_bracket || !after.is_some_and(char::is_ascii_digit) => {
                escaped += "&lt;"
            }
            '&' if after.is_some_and(|next| !next.is_whitespace()) => escaped += "&amp;",
            '_' if in_word => escaped.push(letter),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' => escaped.extend(['\\', letter]),
            _ if letter.is_control() => escaped.push(' '),
            _ => escaped.push(letter),
        }
    }
    escaped
}

#[test]
fn only_markup_is_escaped() {
    for plain in ["tabu tenure-min=3", "my_search", "<1e-99", "> 1,200", "bees & ants (é)"] {
        assert_eq!(escape(plain), plain);
    }
    for (text, escaped) in [
        ("<script>", "&lt;script>"),
        ("<1@a.b>", "&lt;1@a.b>"),
        ("a*b*c", r"a\*b\*c"),
        (r"a\|b", r"a\\\|b"),
        ("_[x](y)_ &lt; `z`", r"\_\[x\](y)\_ &amp;lt; \`z\`"),
    ] {
        assert_eq!(escape(text), escaped);
    }
}
