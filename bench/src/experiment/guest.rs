//! Contenders whose runs were made elsewhere, read from a table with a row for each run.

use std::collections::{BTreeMap, HashMap};

use nqueens_core::Status;

use super::contender::{Contender, check_label};
use super::limits::Limits;
use super::record::{FORMAT, Measure, Record};
use crate::error::{Result, refusal};
use crate::text::{Kind, Row, Sheet, numbers, words};

/// The names of each column that any table may have, ours first.
const LABEL: &[&str] = &["label", "contender", "algorithm", "method", "name"];
const SIZE: &[&str] = &["n", "size", "board size", "queens"];
const STATUS: &[&str] = &["status", "solved", "success"];
const COSTS: [(&[&str], Kind); 3] = [
    (&["iterations", "iters"], Kind::Whole),
    (&["evaluations", "evals", "ffe", "evaluations ffe"], Kind::Whole),
    (&["seconds", "secs", "time s", "time seconds", "seconds s"], Kind::Real),
];
/// Further numbers, which are read only from our own results. Their parameters follow the last.
const DETAILS: [(&[&str], Kind); 7] = [
    (&["restarts"], Kind::Whole),
    (&["best_conflicts"], Kind::Whole),
    (&["ncca"], Kind::Real),
    (&["max_iterations"], Kind::Whole),
    (&["max_evaluations"], Kind::Whole),
    (&["max_restarts"], Kind::Whole),
    (&["time_limit"], Kind::Real),
];

/// A spreadsheet writes TRUE and FALSE in its user's language.
const SOLVED: &str = "solved,success,successful,found,ok,yes,true,wahr,vrai,verdadero,vero";
const UNSOLVED: &str = "limit,time limit,timeout,time out,timed out,unsolved,not solved,not found,\
    failed,fail,failure,interrupted,no,false,falsch,faux,falso";

/// One contender from outside.
#[derive(Clone, Debug)]
pub(super) struct Guest {
    pub(super) contender: Contender,
    pub(super) limits: Limits,
    pub(super) source: String,
    /// The columns that it has numbers in. The others are 0 in its records.
    pub(super) columns: Vec<&'static str>,
    /// By size: the runs, and their seeds as written.
    pub(super) runs: BTreeMap<u32, (Vec<Record>, Vec<String>)>,
    /// Whether an unsolved run had no cost, and was given that of the longest run at its size.
    pub(super) imputed: bool,
}

/// A sheet whose columns have been found.
struct Table {
    sheet: Sheet,
    label: usize,
    status: usize,
    /// Our name for each column of numbers, in the order of `COSTS` and `DETAILS`.
    names: Vec<&'static str>,
    /// The numbers of those columns, by row.
    numbers: Vec<Vec<Option<f64>>>,
    /// The algorithm, seed and version, in our own results.
    own: [Option<usize>; 3],
    parameters: Vec<usize>,
}

/// The contenders of a table, in the order of their first rows.
pub(super) fn read(source: &str, text: &str) -> Result<Vec<Guest>> {
    let table = Table::find(text)?;
    let (mut places, mut groups) = (HashMap::new(), Vec::<Vec<usize>>::new());
    for index in 0..table.sheet.rows.len() {
        // A no-break space looks like a plain one, and makes no other contender.
        let label = table.label(index).replace(char::is_whitespace, " ");
        let place = *places.entry(label).or_insert(groups.len());
        groups.resize(places.len(), Vec::new());
        groups[place].push(index);
    }
    groups.iter().map(|rows| table.guest(source, rows)).collect()
}

/// The board sizes at which any of these contenders has runs, in order.
pub(super) fn sizes(guests: &[Guest]) -> Vec<u32> {
    let mut sizes: Vec<u32> = guests.iter().flat_map(|guest| guest.runs.keys()).copied().collect();
    sizes.sort_unstable();
    sizes.dedup();
    sizes
}

impl Table {
    fn find(text: &str) -> Result<Self> {
        let known = [LABEL, SIZE, STATUS].into_iter().chain(COSTS.map(|cost| cost.0));
        let sheet = Sheet::read(text, |name| known.clone().any(|names| names.contains(&name)))?;
        let lacks = |name: &str| {
            let header: String = sheet.header.join(", ").chars().take(200).collect();
            refusal!(
                "it has no column {name}; results need label, n, status, and iterations, \
                evaluations or seconds, and its header is {header:?}"
            )
        };
        let [label, size, status] =
            [LABEL, SIZE, STATUS].map(|names| sheet.column(names)?.ok_or_else(|| lacks(names[0])));
        let (label, mut found, status) = (label?, vec![("n", (size?, Kind::Whole))], status?);
        let [version, format] = [sheet.column(&["version"])?, sheet.column(&["format"])?];
        let format = format.filter(|_| version.is_some());
        for &(names, kind) in COSTS.iter().chain(DETAILS.iter().filter(|_| format.is_some())) {
            found.extend(sheet.column(names)?.map(|column| (names[0], (column, kind))));
        }
        if !found.iter().any(|(name, _)| COSTS.iter().any(|cost| cost.0[0] == *name)) {
            return Err(lacks("with a cost"));
        }
        if sheet.rows.is_empty() {
            return Err(refusal!("it has a header, but no runs"));
        }
        let later = |row: &&Row| {
            format.is_some_and(|at| row.cell(at).parse().is_ok_and(|of: u32| of > FORMAT))
        };
        if let Some(row) = sheet.rows.iter().find(later) {
            return Err(refusal!("line {}: its format needs a later nqueens", row.line));
        }
        let own = [sheet.column(&["algorithm"])?, sheet.column(&["seed"])?, version];
        let ends = sheet.column(&["time_limit"])?.zip(format.and(version));
        let (names, columns): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        Ok(Self {
            names,
            numbers: numbers(&sheet, &columns)?,
            own: own.map(|column| format.and(column)),
            parameters: ends.map_or(0..0, |(limit, version)| limit + 1..version).collect(),
            sheet,
            label,
            status,
        })
    }

    fn number(&self, column: &str, index: usize) -> Option<f64> {
        self.numbers[self.names.iter().position(|&name| name == column)?][index]
    }

    /// Without the mark that keeps a spreadsheet from running it as a formula.
    fn label(&self, index: usize) -> &str {
        let label = self.sheet.rows[index].cell(self.label);
        label.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(label)
    }

    fn own(&self, index: usize) -> [&str; 3] {
        self.own.map(|column| column.map_or("", |at| self.sheet.rows[index].cell(at)))
    }

    fn status(&self, index: usize) -> Result<Status> {
        let (cell, name) =
            (self.sheet.rows[index].cell(self.status), &self.sheet.header[self.status]);
        let (said, is_flag) = (words(cell), words(name) != "status");
        let among = |names: &str| names.split(',').any(|name| name == said);
        match cell {
            _ if among(SOLVED) || is_flag && cell == "1" => Ok(Status::Solved),
            _ if among(UNSOLVED) || is_flag && cell == "0" => Ok(Status::Limit),
            _ if among(Status::Unsolvable.name()) => Ok(Status::Unsolvable),
            "0" | "1" => Err(refusal!(
                "{name} is {cell}, which a flag and an exit status mean in opposite ways; write \
                solved or limit, or call the column solved if 1 is a solution"
            )),
            _ => {
                Err(refusal!("{name} is {cell:?}; expected solved, or limit for a run that failed"))
            }
        }
    }

    /// What all runs of a contender share.
    fn traits(&self, index: usize) -> (Contender, Limits) {
        let (header, row) = (&self.sheet.header, &self.sheet.rows[index]);
        let set = self.parameters.iter().filter(|&&at| !row.cell(at).is_empty());
        let parameters = set.map(|&at| (header[at].clone(), row.cell(at).into())).collect();
        let [iterations, evaluations, restarts] =
            ["max_iterations", "max_evaluations", "max_restarts"]
                .map(|column| self.number(column, index).map(|most| most as u64));
        let (label, algorithm) = (self.label(index).into(), self.own(index)[0].into());
        let seconds = self.number("time_limit", index);
        (
            Contender { label, algorithm, parameters },
            Limits { iterations, evaluations, restarts, seconds },
        )
    }

    fn guest(&self, source: &str, rows: &[usize]) -> Result<Guest> {
        let (contender, limits) = self.traits(rows[0]);
        let filled = |column: &&str| rows.iter().any(|&row| self.number(column, row).is_some());
        let columns = self.names.iter().copied().filter(filled).collect();
        let (source, runs) = (source.into(), BTreeMap::new());
        let mut guest = Guest { contender, limits, source, columns, runs, imputed: false };
        let mut longest = HashMap::new();
        for (&row, &measure) in rows.iter().flat_map(|row| std::iter::repeat(row).zip(Measure::ALL))
        {
            if let Some((n, cost)) = self.number("n", row).zip(self.number(measure.column(), row)) {
                let most = longest.entry((n as u32, measure.column())).or_insert(cost);
                *most = cost.max(*most);
            }
        }
        for &row in rows {
            let line = self.sheet.rows[row].line;
            self.add(row, &longest, &mut guest)
                .map_err(|error| refusal!("line {line}: {error}"))?;
        }
        Ok(guest)
    }

    fn add(
        &self,
        row: usize,
        longest: &HashMap<(u32, &str), f64>,
        guest: &mut Guest,
    ) -> Result<()> {
        let label = self.label(row);
        if label.is_empty() {
            return Err(refusal!("the label is blank"));
        }
        check_label(label)?;
        let n = self.number("n", row).filter(|n| (1.0..=u32::MAX.into()).contains(n));
        let n = n.ok_or_else(|| refusal!("n must be a board size, from 1"))? as u32;
        let status = self.status(row)?;
        let (contender, limits) = self.traits(row);
        if contender.parameters != guest.contender.parameters || limits != guest.limits {
            return Err(refusal!("earlier runs of {label} have other parameters or limits"));
        }
        if !Measure::ALL.iter().any(|measure| guest.columns.contains(&measure.column())) {
            return Err(refusal!("{label} has no iterations, evaluations or seconds"));
        }
        let mut cost = |column: &str| match self.number(column, row) {
            Some(cost) => Ok(cost),
            None if !guest.columns.contains(&column) => Ok(0.0),
            None if status == Status::Solved => {
                Err(refusal!("{column} has no number, though other runs of {label} have one"))
            }
            None => {
                guest.imputed = true;
                Ok(longest.get(&(n, column)).copied().unwrap_or(0.0))
            }
        };
        let detail = |column| self.number(column, row).unwrap_or(0.0);
        let [_, seed, version] = self.own(row);
        let record = Record {
            status: status.name().into(),
            iterations: cost("iterations")? as u64,
            evaluations: cost("evaluations")? as u64,
            seconds: cost("seconds")?,
            restarts: detail("restarts") as u64,
            best_conflicts: detail("best_conflicts") as u64,
            ncca: detail("ncca"),
            curve: Vec::new(),
            pairs: Vec::new(),
            version: version.to_string().into(),
        };
        let (records, seeds) = guest.runs.entry(n).or_default();
        records.push(record);
        seeds.push(seed.into());
        Ok(())
    }
}

/// Whether a spreadsheet would run this text.
pub(super) fn is_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@'])
}
