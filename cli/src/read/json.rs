//! JSON as a tree. Arrays of numbers stay four bytes an entry.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::token::{GAP, HUGE, entry, leading_number};
use super::tree::Node;

/// Every value in `text`. Nesting is limited by `serde_json`.
pub(super) fn parse(text: &str) -> serde_json::Result<Vec<Node>> {
    if let Some(object) = ending_in_numbers(text) {
        return Ok(vec![object]);
    }
    serde_json::Deserializer::from_str(text.trim_end().trim_end_matches([',', ';']))
        .into_iter()
        .collect()
}

/// An object whose last value is a long array of plain numbers, as in the files that we write.
/// Those are read directly, which takes a fraction of the time.
fn ending_in_numbers(text: &str) -> Option<Node> {
    let open = text.strip_suffix("]}").filter(|text| text.len() > 1 << 12)?;
    let start = memchr::memrchr(b'[', open.as_bytes())? + 1;
    let Node::Object(mut fields) = serde_json::from_str(&format!("{}]}}", &open[..start])).ok()?
    else {
        return None;
    };
    let (mut entries, mut rest) = (Vec::new(), &text.as_bytes()[start..]);
    entries.try_reserve(rest.len() / 2).ok()?;
    nqueens_core::prefer_huge_pages(entries.spare_capacity_mut());
    while rest != b"]}" {
        let (entry, after) = leading_number(rest)?;
        entries.push(entry);
        rest = match after {
            [b',', b' ', next @ ..] | [b',', next @ ..] => next,
            end => end,
        };
    }
    fields.last_mut()?.1 = Node::Numbers(entries);
    Some(Node::Object(fields))
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder)
    }
}

struct Builder;

impl<'de> Visitor<'de> for Builder {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a board")
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::Entry(GAP))
    }

    fn visit_bool<E>(self, value: bool) -> Result<Node, E> {
        Ok(Node::Entry(value.into()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Node, E> {
        Ok(Node::Entry(value.min(HUGE.into()) as u32))
    }

    fn visit_i64<E: serde::de::Error>(self, value: i64) -> Result<Node, E> {
        self.visit_f64(value as f64)
    }

    fn visit_f64<E>(self, value: f64) -> Result<Node, E> {
        Ok(entry(value).map_or_else(|| Node::Broken(value.to_string()), Node::Entry))
    }

    fn visit_str<E>(self, value: &str) -> Result<Node, E> {
        Ok(match value.parse::<u16>() {
            // Four digits or more are a board or a row of one.
            Ok(number) if value.len() < 4 => Node::Entry(number.into()),
            _ => Node::Text(value.into()),
        })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        let mut members: Vec<Node> = loop {
            match items.next_element()? {
                None => return Ok(Node::Numbers(entries)),
                Some(Node::Entry(entry)) => entries.push(entry),
                Some(other) => break entries.into_iter().map(Node::Entry).chain([other]).collect(),
            }
        };
        while let Some(member) = items.next_element()? {
            members.push(member);
        }
        Ok(Node::list(members))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose())
            .collect::<Result<_, _>>()
            .map(Node::Object)
    }
}
