//! Records a search step by step, as an HTML page that plays it again.

use nqueens_core::{Search, Settings, Status};
use nqueens_formats::human::grouped;
use serde::Serialize;

use crate::error::{Result, fail};
use crate::report::{page, paragraph};

/// The largest board of a replay. Its queens are already smaller than a pixel.
pub const MAX_N: u32 = 10_000;
/// The greatest length of a page.
pub const MAX_BYTES: usize = 4_000_000;
/// The most steps that a page shows.
const MOST_FRAMES: usize = 5000;
/// Bounds on the bytes of the page without frames, and of a frame without its board.
const PAGE_BYTES: usize = 32_000;
const FRAME_BYTES: usize = 320;

/// The search at one step.
#[derive(Clone, Debug, Serialize)]
struct Frame {
    step: u64,
    iteration: u64,
    evaluations: u64,
    conflicts: u64,
    best: u64,
    /// The kinds of event since the frame before.
    events: Vec<&'static str>,
    columns: Vec<u32>,
}

/// Keeps every step of a short search. On a long one it keeps every second, then every fourth and
/// so on, and always the first and the last.
#[derive(Debug, Serialize)]
pub struct Recorder {
    n: u32,
    /// The number of the first row and column.
    base: u32,
    steps: u64,
    stride: u64,
    status: &'static str,
    frames: Vec<Frame>,
    #[serde(skip)]
    events: Vec<&'static str>,
    #[serde(skip)]
    max_frames: usize,
    #[serde(skip)]
    title: String,
    #[serde(skip)]
    settings: String,
}

/// Adds the kinds of event that `events` lacks.
fn add_events(events: &mut Vec<&'static str>, more: impl IntoIterator<Item = &'static str>) {
    for event in more {
        if !events.contains(&event) {
            events.push(event);
        }
    }
}

impl Recorder {
    /// A recorder for a search with these settings. The page counts rows and columns from `base`.
    pub fn new(settings: &Settings, base: u32) -> Result<Self> {
        let (n, algorithm) = (settings.n, settings.algorithm());
        if n > MAX_N {
            return Err(fail!("a replay shows at most {} queens", grouped(MAX_N)));
        }
        let board_bytes = n as usize * (n.saturating_sub(1).to_string().len() + 1);
        let set: String =
            settings.parameters().map(|(key, value)| format!(", {}={value}", key.name())).collect();
        Ok(Self {
            n,
            base,
            steps: 0,
            stride: 1,
            status: Status::Paused.name(),
            frames: Vec::new(),
            events: Vec::new(),
            // One frame is held back for the end.
            max_frames: MOST_FRAMES.min((MAX_BYTES - PAGE_BYTES) / (board_bytes + FRAME_BYTES)) - 1,
            title: format!("{} at n = {}", algorithm.name(), grouped(n)),
            settings: format!("{}. Seed {}{set}.", algorithm.summary(), settings.seed),
        })
    }

    /// The observer for [`Search::run_observed`].
    pub fn observe(&mut self, search: &Search<'_>) {
        add_events(&mut self.events, search.event().map(|event| event.name()));
        if search.status() != Status::Paused {
            return;
        }
        if self.frames.len() == self.max_frames && self.steps.is_multiple_of(self.stride) {
            self.halve_frames();
        }
        if self.steps.is_multiple_of(self.stride) {
            self.keep_frame(search);
        }
        self.steps += 1;
    }

    fn keep_frame(&mut self, search: &Search<'_>) {
        let counts = search.statistics();
        let has_ended = search.status() != Status::Paused;
        self.frames.push(Frame {
            step: self.steps,
            iteration: counts.iterations,
            evaluations: counts.evaluations,
            conflicts: if has_ended { counts.best_conflicts } else { counts.conflicts },
            best: counts.best_conflicts,
            events: std::mem::take(&mut self.events),
            columns: search.current().into(),
        });
    }

    /// Drops every other frame, and passes its events on to the next.
    fn halve_frames(&mut self) {
        self.stride *= 2;
        let mut passed = Vec::new();
        self.frames.retain_mut(|frame| {
            add_events(&mut passed, frame.events.drain(..));
            let kept = frame.step.is_multiple_of(self.stride);
            if kept {
                frame.events = std::mem::take(&mut passed);
            }
            kept
        });
        add_events(&mut self.events, passed);
    }

    /// Notes how the search ended, with its solution or its best board. Call it once.
    pub fn end(&mut self, search: &Search<'_>) {
        self.keep_frame(search);
        (self.status, self.steps) = (search.status().name(), self.steps + 1);
    }

    /// The page, which needs no other file.
    pub fn html(&self) -> Result<String> {
        // The data is numbers and the library's own names, so nothing in it can end the script.
        let data = serde_json::to_string(self).map_err(|error| fail!("{error}"))?;
        let (view, player) = (include_str!("view.html"), include_str!("player.js"));
        let body = format!(
            "{view}<script id=\"data\" type=\"application/json\">{data}</script>\n<script>\n{player}</script>\n"
        );
        Ok(page(&self.title, &(paragraph("note", &self.settings) + &body)))
    }

    /// The steps that the page shows, and those that the search made.
    pub fn steps(&self) -> (u64, u64) {
        (self.frames.len() as u64, self.steps)
    }
}
