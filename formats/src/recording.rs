//! Records a search step by step, as the JSON that the replay page and the playground play.

use nqueens_core::search::Explanation;
use nqueens_core::{Search, Settings, Status};
use serde::Serialize;

use crate::error::{Error, Result};
use crate::human::{figure, grouped};

/// The largest board of a recording. Its queens are already smaller than a pixel.
pub const MAX_N: u32 = 10_000;
/// The most steps that a recording keeps.
const MOST_FRAMES: usize = 5000;
/// The most swaps of a tabu list that a frame names.
const MOST_TABU_SWAPS: usize = 12;
/// The most bars in the histogram of a population.
const MOST_BARS: u64 = 12;
/// A bound on the bytes of a frame's events, which thinning may add to.
const EVENT_BYTES: usize = 80;
/// A bound on the bytes of the last frame, and of all that is no frame.
const RESERVED_BYTES: usize = 64_000;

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
    why: Why,
    #[serde(skip)]
    bytes: usize,
}

/// An [`Explanation`], cut to a bounded size.
#[derive(Clone, Debug, Serialize)]
struct Why {
    sentence: String,
    figures: Vec<(&'static str, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    refused: Option<[u32; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dead_end: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tabu: Option<TabuList>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    population: Vec<Bar>,
}

#[derive(Clone, Debug, Serialize)]
struct TabuList {
    length: usize,
    /// The first swaps: two rows, and the iterations that are left.
    swaps: Vec<[u32; 3]>,
}

/// The fewest and the most conflicts of a range, and how many members have that many.
type Bar = [u64; 3];

impl From<Explanation> for Why {
    fn from(why: Explanation) -> Self {
        let tabu = why.tabu.map(|swaps| {
            let named = swaps.iter().take(MOST_TABU_SWAPS);
            let named = named.map(|swap| [swap.rows[0], swap.rows[1], swap.iterations]);
            TabuList { length: swaps.len(), swaps: named.collect() }
        });
        Self {
            sentence: why.sentence,
            figures: why.figures.iter().map(|&(name, value)| (name, figure(value))).collect(),
            refused: why.refused,
            dead_end: why.dead_end,
            tabu,
            population: histogram(&why.population),
        }
    }
}

fn histogram(conflicts: &[u64]) -> Vec<Bar> {
    let (Some(&fewest), Some(&most)) = (conflicts.iter().min(), conflicts.iter().max()) else {
        return Vec::new();
    };
    let width = (most - fewest) / MOST_BARS + 1;
    let starts = (fewest..=most).step_by(width as usize);
    let mut bars = Vec::from_iter(starts.map(|start| [start, start + width - 1, 0]));
    for &member in conflicts {
        bars[((member - fewest) / width) as usize][2] += 1;
    }
    bars
}

/// Keeps every step of a short search. On a long one it keeps every second, then every fourth and
/// so on, and always the first and the last.
#[derive(Debug, Serialize)]
pub struct Recording {
    algorithm: &'static str,
    n: u32,
    /// The number of the first row and column.
    base: u32,
    steps: u64,
    stride: u64,
    /// So many steps at the start are all kept.
    unthinned: u64,
    status: &'static str,
    frames: Vec<Frame>,
    #[serde(skip)]
    events: Vec<&'static str>,
    /// The explanation of the step that ended the search, which only its observer can ask for.
    #[serde(skip)]
    last_why: Option<Explanation>,
    #[serde(skip)]
    bytes: usize,
    #[serde(skip)]
    max_bytes: usize,
}

/// Adds the kinds of event that `events` lacks.
fn add_events(events: &mut Vec<&'static str>, more: impl IntoIterator<Item = &'static str>) {
    for event in more {
        if !events.contains(&event) {
            events.push(event);
        }
    }
}

impl Recording {
    /// For a search with these settings. Its JSON counts rows and columns from 0, and its sentences
    /// from `base`. It stays within `max_bytes`, which must be a megabyte or more.
    pub fn new(settings: &Settings, base: u32, max_bytes: usize) -> Result<Self> {
        if settings.n > MAX_N {
            let most = grouped(MAX_N);
            return Err(Error::content(format!("a replay shows at most {most} queens")));
        }
        Ok(Self {
            algorithm: settings.algorithm().name(),
            n: settings.n,
            base,
            steps: 0,
            stride: 1,
            unthinned: 0,
            last_why: None,
            status: Status::Paused.name(),
            frames: Vec::new(),
            events: Vec::new(),
            bytes: RESERVED_BYTES,
            max_bytes,
        })
    }

    /// Spares the first steps from thinning, as many as take up to a quarter of the room.
    pub fn keep_first_steps(&mut self) {
        let frame_bytes = 5 * self.n as usize + 1000;
        self.unthinned = MOST_FRAMES.min(self.max_bytes / frame_bytes) as u64 / 4;
    }

    /// The observer for [`Search::run_observed`].
    pub fn observe(&mut self, search: &Search<'_>) {
        add_events(&mut self.events, search.event().map(|event| event.name()));
        if search.status() != Status::Paused {
            self.last_why = Some(search.explain(self.base));
            return;
        }
        if self.steps < self.unthinned || self.steps.is_multiple_of(self.stride) {
            self.keep_frame(search);
        }
        // One frame is held back for the end.
        while self.frames.len() >= MOST_FRAMES || self.bytes > self.max_bytes {
            self.halve_frames();
        }
        self.steps += 1;
    }

    fn keep_frame(&mut self, search: &Search<'_>) {
        let counts = search.statistics();
        let has_ended = search.status() != Status::Paused;
        let mut frame = Frame {
            step: self.steps,
            iteration: counts.iterations,
            evaluations: counts.evaluations,
            conflicts: if has_ended { counts.best_conflicts } else { counts.conflicts },
            best: counts.best_conflicts,
            events: std::mem::take(&mut self.events),
            columns: search.current().into(),
            why: self.last_why.take().unwrap_or_else(|| search.explain(self.base)).into(),
            bytes: 0,
        };
        frame.bytes = serde_json::to_vec(&frame).map_or(0, |json| json.len()) + EVENT_BYTES;
        self.bytes += frame.bytes;
        self.frames.push(frame);
    }

    /// Drops every other frame, and passes its events on to the next.
    fn halve_frames(&mut self) {
        self.stride *= 2;
        let mut passed = Vec::new();
        self.frames.retain_mut(|frame| {
            add_events(&mut passed, frame.events.drain(..));
            let kept = frame.step < self.unthinned || frame.step.is_multiple_of(self.stride);
            if kept {
                frame.events = std::mem::take(&mut passed);
            } else {
                self.bytes -= frame.bytes;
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

    /// The steps that it has kept, and those that the search made.
    pub fn steps(&self) -> (u64, u64) {
        (self.frames.len() as u64, self.steps)
    }
}

#[test]
fn a_histogram_counts_every_member_in_few_bars() {
    assert_eq!(histogram(&[3, 5, 3]), [[3, 3, 2], [4, 4, 0], [5, 5, 1]]);
    for most in 0..100 {
        let bars = histogram(&Vec::from_iter(7..=7 + most));
        assert!(bars.len() as u64 <= MOST_BARS);
        assert_eq!(bars.iter().map(|bar| bar[2]).sum::<u64>(), most + 1);
    }
}
