//! JSON as a tree. Arrays of numbers stay four bytes an entry.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::token::{GAP, HUGE, entry};
use super::tree::Node;

/// Every value in `text`. Nesting is limited by `serde_json`.
pub(super) fn parse(text: &str) -> serde_json::Result<Vec<Node>> {
    serde_json::Deserializer::from_str(text.trim_end().trim_end_matches([',', ';']))
        .into_iter()
        .collect()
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
