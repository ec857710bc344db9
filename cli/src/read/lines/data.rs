//! What a tree of brackets means: rows, boards of rows, objects with named parts, and CSPLib's
//! instances.

use super::super::boards::Claim;
use super::super::entries::is_permutation;
use super::super::found::{COORDINATES, LIST};
use super::super::header::{names_column, names_row};
use super::super::token::is_gap;
use super::super::tree::Node;
use super::super::{at, grid};
use super::Lines;
use super::labelled::unreadable;
use crate::process::Result;

/// The keys that hold an object's board, the likeliest first.
const BOARD_KEYS: &[&str] = &[
    "columns",
    "queens",
    "board",
    "boards",
    "solution",
    "solutions",
    "q",
    "grid",
    "positions",
    "coordinates",
    "cols",
    "rows",
    "fen",
    // MiniZinc's JSON stream has each solution's text under this.
    "default",
];

/// `[3, 5]` or `{"row": 3, "column": 5}`.
fn pair(node: &Node) -> Option<[u32; 2]> {
    match node {
        Node::Numbers(entries) => entries[..].try_into().ok(),
        Node::Object(fields) => {
            let entry = |names: fn(&str) -> bool| {
                fields.iter().find_map(|(key, value)| {
                    if let (true, Node::Entry(entry)) = (names(key), value) {
                        Some(*entry)
                    } else {
                        None
                    }
                })
            };
            Some([entry(names_row)?, entry(names_column)?])
        }
        _ => None,
    }
}

fn pairs(node: &Node, line: usize) -> Result<Vec<[u32; 2]>> {
    let pairs = match node {
        Node::List(members) => members.iter().map(pair).collect(),
        Node::Numbers(none) if none.is_empty() => Some(Vec::new()),
        lone => pair(lone).map(|pair| vec![pair]),
    };
    pairs.ok_or_else(|| at(line, "expected pairs of whole numbers, such as [[1, 2], [3, 4]]"))
}

/// `{"row": [1, 2], "column": [5, 1]}`, or the same with pandas' index in each.
fn across(fields: &[(String, Node)]) -> Option<Vec<[u32; 2]>> {
    let entries = |names: fn(&str) -> bool| match &fields.iter().find(|(key, _)| names(key))?.1 {
        Node::Numbers(entries) => Some(entries.clone()),
        Node::Object(indexed) => indexed
            .iter()
            .map(|(_, value)| if let Node::Entry(entry) = value { Some(*entry) } else { None })
            .collect(),
        _ => None,
    };
    let (rows, columns) = (entries(names_row)?, entries(names_column)?);
    (rows.len() == columns.len()).then(|| rows.into_iter().zip(columns).map(Into::into).collect())
}

/// Blocked squares under a name that is not read would pass for queens, or for nothing.
pub(super) fn refuse_other_blocks(text: &str, line: usize) -> Result<()> {
    const STEMS: &[&str] = &["block", "forbid", "exclud", "banned", "obstacle", "hole", "wall"];
    let lower = text.to_ascii_lowercase();
    for (start, _) in STEMS.iter().flat_map(|stem| lower.match_indices(stem)) {
        let (before, from) = lower.split_at(start);
        // A name is short, which also keeps a line of many such words linear.
        let in_name = |byte: &u8| byte.is_ascii_alphabetic() || b" _\"".contains(byte);
        let after = &from[from.bytes().take(60).take_while(in_name).count()..];
        let name = from[..from.len() - after.len()].trim_end_matches([' ', '"']);
        let value = after.strip_prefix([':', '=']).map(str::trim_start);
        let is_cell = before
            .trim_end_matches([' ', '"'])
            .chars()
            .next_back()
            .is_none_or(|c| ",;\t".contains(c))
            && after.chars().next().is_none_or(|c| ",;\t(".contains(c))
            && name.split(' ').count() <= 2
            && !name.contains("queen");
        let is_read = text[start..].starts_with("blocks")
            && name == "blocks"
            && value.is_some_and(|value| value.starts_with(['[', '(']));
        if (value.is_some() || is_cell) && !is_read && !before.ends_with(char::is_alphabetic) {
            let advice =
                "give them as `blocks = [[row, column], ...]`, with --block, or as X in a grid";
            return Err(at(
                line,
                format_args!("`{}` seems to name blocked squares: {advice}", name),
            ));
        }
    }
    Ok(())
}

impl Lines<'_> {
    pub(super) fn data(&mut self, node: Node, line: usize) -> Result<()> {
        match node {
            Node::Numbers(entries) if entries.is_empty() => Ok(()),
            Node::Numbers(entries) => self.rows.numbers(&entries, true, line),
            Node::Entry(_) => Err(at(line, "a number stands alone among boards or rows")),
            Node::Other => Err(at(line, "these brackets hold something that is no board")),
            Node::Broken(stranger) => Err(unreadable(line, &stranger)),
            Node::Text(text) => self.quoted_lines(&text, line),
            Node::List(members) => self.members(members, line),
            Node::Object(_) if pair(&node).is_some() => {
                self.rows.pair(pair(&node).unwrap_or_default(), COORDINATES, false, line)
            }
            Node::Object(fields) => self.object(fields, line),
        }
    }

    /// A string holds whatever lines can: a row of a grid, a FEN, a square, digits.
    fn quoted_lines(&mut self, text: &str, line: usize) -> Result<()> {
        if self.quoted == 2 {
            return Err(at(line, "strings nest more than 2 deep"));
        }
        let current = std::mem::replace(&mut self.line, line);
        self.quoted += 1;
        text.lines().try_for_each(|text| self.recognise(text))?;
        (self.quoted, self.line) = (self.quoted - 1, current);
        if self.unclosed.is_open() {
            Err(at(line, "a bracket in a string is never closed"))
        } else {
            Ok(())
        }
    }

    fn members(&mut self, members: Vec<Node>, line: usize) -> Result<()> {
        let cell = |member: &Node| match member {
            Node::Text(text) if text.trim().chars().count() < 2 => Some(text.trim().to_owned()),
            Node::Entry(entry @ 0..2) => Some(entry.to_string()),
            Node::Entry(entry) if is_gap(*entry) => Some(String::new()),
            _ => None,
        };
        if let Some(cells) = members.iter().map(cell).collect::<Option<Vec<_>>>() {
            let marks = grid::marks(&format!("|{}|", cells.join(" |"))).ok_or_else(|| {
                at(line, "this row has a mark that is neither a queen nor an empty square")
            })?;
            return self.rows.grid_row(grid::Row { marks, line }, || None);
        }
        if members.iter().any(|member| matches!(member, Node::Text(_)))
            && members.iter().any(|member| matches!(member, Node::Numbers(only) if only.len() == 1))
        {
            return Err(at(line, "these brackets mix text and numbers"));
        }
        self.rows.close()?;
        members.into_iter().try_for_each(|member| self.data(member, line))?;
        self.rows.close()
    }

    fn object(&mut self, mut fields: Vec<(String, Node)>, line: usize) -> Result<()> {
        self.rows.close()?;
        let keyed = |(key, value): &(String, Node)| {
            if let Node::Entry(column) = value {
                Some([key.parse().ok().filter(|&row| !is_gap(row))?, *column])
            } else {
                None
            }
        };
        if let Some(pairs) =
            fields.iter().map(keyed).collect::<Option<Vec<_>>>().filter(|pairs| !pairs.is_empty())
        {
            return self.rows.boards.coordinates(&pairs, COORDINATES, line);
        }
        if let Some(pairs) = across(&fields) {
            fields.retain(|(key, _)| !names_row(key) && !names_column(key));
            let square = |[row, column]: [u32; 2]| {
                Node::Object(vec![
                    ("row".into(), Node::Entry(row)),
                    ("column".into(), Node::Entry(column)),
                ])
            };
            fields
                .insert(0, ("queens".into(), Node::List(pairs.into_iter().map(square).collect())));
        }
        let mut take = |name: &str| {
            let found = fields.iter().position(|(key, value)| {
                key.eq_ignore_ascii_case(name)
                    && matches!(value, Node::Entry(_)) == ["n", "size", "base"].contains(&name)
            });
            found.map(|index| (name.to_owned(), fields.remove(index).1))
        };
        let (size, base) = (take("n").or_else(|| take("size")), take("base"));
        let [blocks, diagonals] = ["blocks", "diags"]
            .map(|name| take(name).map_or(Ok(Vec::new()), |(_, node)| pairs(&node, line)));
        let limited = [&blocks, &diagonals]
            .iter()
            .any(|list| list.as_ref().is_ok_and(|list| !list.is_empty()));
        let no_queens = limited.then(|| ("queens".to_owned(), Node::Numbers(Vec::new())));
        let Some((key, board)) = BOARD_KEYS.iter().find_map(|key| take(key)).or(no_queens) else {
            // Beside a board, other lists are its shape or the course of its search.
            let is_board = |entries: &[u32]| entries.len() > 3 && is_permutation(entries);
            let size = fields.iter().find_map(|(_, value)| match value {
                Node::Numbers(entries) if is_board(entries) => Some(entries.len()),
                _ => None,
            });
            fields.retain(|(_, value)| match (value, size) {
                (Node::Numbers(entries), Some(size)) => entries.len() == size || is_board(entries),
                _ => true,
            });
            let nested = fields
                .into_iter()
                .filter(|(_, value)| value.is_data() && !matches!(value, Node::Broken(_)));
            return nested.into_iter().try_for_each(|(_, value)| {
                self.data(value, line).and_then(|()| self.rows.close())
            });
        };
        let boards = &mut self.rows.boards;
        (boards.limits.blocks, boards.limits.diagonals) = (blocks?, diagonals?);
        if let Some((_, Node::Entry(size))) =
            size.filter(|(_, size)| !matches!(size, Node::Entry(size) if is_gap(*size)))
        {
            boards.claim(Claim { size, line, named: true });
        }
        if let Some((_, Node::Entry(base @ 0..2))) = base {
            boards.stated_base = Some(base);
        }
        match board {
            Node::Numbers(none) if none.is_empty() && key == "queens" => {
                boards.coordinates(&[], COORDINATES, line)
            }
            Node::Numbers(entries) if key == "columns" => boards.list(&entries, LIST, line),
            Node::List(ref members)
                if members
                    .iter()
                    .all(|member| matches!(member, Node::Object(_)) && pair(member).is_some()) =>
            {
                boards.coordinates(&pairs(&board, line)?, COORDINATES, line)
            }
            board => self.data(board, line).and_then(|()| self.rows.close()),
        }
    }

    pub(super) fn is_instance_key(name: &str) -> bool {
        ["init", "blocks", "diags"].contains(&name)
    }

    /// CSPLib counts queens and diagonals from 0, and blocks from 1.
    pub(super) fn instance_part(&mut self, name: &str, node: &Node, line: usize) -> Result<()> {
        self.rows.close()?;
        let (mut pairs, limits) = (pairs(node, line)?, &mut self.rows.boards.limits);
        let (queens, _) = self.instance.get_or_insert((Vec::new(), line));
        match name {
            "init" => queens.append(&mut pairs),
            "diags" => limits.diagonals.append(&mut pairs),
            _ if pairs.as_flattened().contains(&0) => return Err(at(line, "blocks count from 1")),
            _ => limits.blocks.extend(
                pairs
                    .iter()
                    .map(|pair| pair.map(|entry| if is_gap(entry) { entry } else { entry - 1 })),
            ),
        }
        Ok(())
    }

    /// A second size begins a second instance.
    pub(super) fn restate_size(&mut self) -> Result<()> {
        if self.rows.boards.has_claim() { self.end_instance() } else { Ok(()) }
    }

    pub(super) fn end_instance(&mut self) -> Result<()> {
        let Some((queens, line)) = self.instance.take() else { return Ok(()) };
        self.rows.boards.stated_base = Some(0);
        self.rows.boards.coordinates(&queens, ["CSPLib instance", "CSPLib instances"], line)
    }
}
