//! Records a search step by step, as an HTML page that plays it again.

use nqueens_core::{Search, Settings};
use nqueens_formats::human::grouped;
use nqueens_formats::recording::{self, Recording};

use crate::error::{Result, fail};
use crate::report::{page, paragraph};

/// The largest board of a replay. Its queens are already smaller than a pixel.
pub const MAX_N: u32 = recording::MAX_N;
/// The greatest length of a page.
pub const MAX_BYTES: usize = 4_000_000;
/// A bound on the bytes of the page without its recording.
const PAGE_BYTES: usize = 64_000;

/// The page's modules, each after those that it imports. The playground has all but the last too.
const MODULES: [&str; 8] = [
    include_str!("viewer/dom.js"),
    include_str!("viewer/board.js"),
    include_str!("viewer/curve.js"),
    include_str!("viewer/method-state.js"),
    include_str!("viewer/changes.js"),
    include_str!("viewer/run.js"),
    include_str!("viewer/player.js"),
    include_str!("main.js"),
];

/// Keeps every step of a short search. On a long one it keeps every second, then every fourth and
/// so on, and always the first and the last.
#[derive(Debug)]
pub struct Recorder {
    recording: Recording,
    title: String,
    settings: String,
}

impl Recorder {
    /// A recorder for a search with these settings. The page counts rows and columns from `base`.
    pub fn new(settings: &Settings, base: u32) -> Result<Self> {
        let recording = Recording::new(settings, base, MAX_BYTES - PAGE_BYTES);
        let algorithm = settings.algorithm();
        let set: String =
            settings.parameters().map(|(key, value)| format!(", {}={value}", key.name())).collect();
        Ok(Self {
            recording: recording.map_err(|error| fail!("{error}"))?,
            title: format!("{} at n = {}", algorithm.name(), grouped(settings.n)),
            settings: format!("{}. Seed {}{set}.", algorithm.summary(), settings.seed),
        })
    }

    /// The observer for [`Search::run_observed`].
    pub fn observe(&mut self, search: &Search<'_>) {
        self.recording.observe(search);
    }

    /// Notes how the search ended, with its solution or its best board. Call it once.
    pub fn end(&mut self, search: &Search<'_>) {
        self.recording.end(search);
    }

    /// The page, which needs no other file.
    pub fn html(&self) -> Result<String> {
        // The data is numbers and the library's own words, so nothing in it can end the script.
        let data = serde_json::to_string(&self.recording).map_err(|error| fail!("{error}"))?;
        let (style, viewer) =
            (include_str!("viewer/viewer.css"), include_str!("viewer/viewer.html"));
        let (settings, script) = (paragraph("note", &self.settings), joined_modules());
        let body = format!(
            "<style>\n{style}</style>\n{settings}<main>\n{viewer}</main>\n\
             <script id=\"data\" type=\"application/json\">{data}</script>\n\
             <script type=\"module\">\n{script}</script>\n"
        );
        Ok(page(&self.title, &body))
    }

    /// The steps that the page shows, and those that the search made.
    pub fn steps(&self) -> (u64, u64) {
        self.recording.steps()
    }
}

/// The modules as one, which has no need of their imports. Each import is one line.
fn joined_modules() -> String {
    let lines = MODULES.iter().flat_map(|module| module.split_inclusive('\n'));
    lines.filter(|line| !line.starts_with("import ")).collect()
}
