//! Makes a landscape's tables, plots and CSV.

use nqueens_formats::human::{figure, grouped};

use super::results::{Landscape, Sample};
use super::spread::change;
use crate::error::Result;
use crate::experiment::to_csv;
use crate::report::{Axis, Mark, Plot, Report, Series};
use crate::table::Table;

impl Landscape {
    /// The points of the scatter plot as CSV. A board that led to no solution has no distance.
    pub fn csv(&self) -> Result<String> {
        let row = |(index, sample): (usize, &Sample)| {
            let counts = [self.n.into(), self.seed, index as u64 + 1, sample.conflicts as u64];
            let distance = sample.distance.map(|distance| distance.to_string()).unwrap_or_default();
            counts.iter().map(u64::to_string).chain([distance]).collect()
        };
        let header = ["n", "seed", "sample", "conflicts", "distance"];
        to_csv(header, self.samples.iter().enumerate().map(row))
    }

    fn finding(&self) -> String {
        let [solved, all] = [self.solved(), self.samples()].map(|count| grouped(count as u64));
        let ratio = figure(self.optima.mean_distance / self.random.mean_distance);
        format!(
            "From {solved} of {all} random boards, {} reaches a solution; these lie {ratio} times as \
            far apart as the boards.",
            self.search_label
        )
    }

    fn method(&self) -> String {
        let mut method = format!(
            "U holds the random boards, from seed {}, and O the solutions. Limits of a search: {}.",
            self.seed,
            self.search_limits.describe()
        );
        if self.solved() < self.samples() {
            method +=
                " A board whose search came to a limit is in U, but has no distance to a solution.";
        }
        if self.samples() < self.wanted as usize {
            method += &format!(
                " The time ran out before all {} boards were measured.",
                grouped(self.wanted)
            );
        }
        method
    }

    /// The tables and plots.
    pub fn report(&self) -> Report {
        let mut report =
            Report::new(&format!("Landscape at n = {}", grouped(self.n)), self.method());
        report.finding(self.finding());
        let show = |value: Option<f64>, places: usize| {
            value.map(|value| format!("{value:.places$}")).unwrap_or_default()
        };
        let mut table = Table::new(["measure", "U", "O", "change"]);
        let both = [self.random, self.optima];
        for (name, places, [u, o]) in [
            ("mean distance (dmm)", 1, both.map(|spread| Some(spread.mean_distance))),
            ("diameter", 0, both.map(|spread| Some(spread.diameter))),
            ("mean distance / diameter (Dmm)", 4, both.map(|spread| spread.normalised_distance())),
            ("entropy", 4, both.map(|spread| Some(spread.entropy))),
        ] {
            table.push([name.into(), show(u, places), show(o, places), show(change(u, o), 4)]);
        }
        let note =
            "The change is (U - O) / U. Near 0, solutions are spread as widely as random boards.";
        report.table("Distribution", note, table);

        let length =
            self.walk_correlation().filter(|r| (1e-9..1.0).contains(r)).map(|r| -1.0 / r.ln());
        let mut table = Table::new(["measure", "value"]);
        for (name, value) in [
            ("autocorrelation at the least distance, 2", show(self.nearest_correlation, 3)),
            ("autocorrelation one random swap apart", show(self.swap_correlation, 3)),
            ("autocorrelation of a random walk, lag 1", show(self.walk_correlation(), 3)),
            ("correlation length of the walk, in swaps", length.map(figure).unwrap_or_default()),
            ("fitness-distance correlation", show(self.fitness_distance_correlation, 3)),
        ] {
            table.push([name.into(), value]);
        }
        let note = "An autocorrelation near 1 is a smooth landscape, and near 0 a rugged one. A \
            fitness-distance correlation near 0 means that conflicts do not tell how far a solution is.";
        report.table("Correlation", note, table);
        self.plot(&mut report);
        report
    }

    fn plot(&self, report: &mut Report) {
        let caption = "Each dot is a random board. The curve follows a walk of random swaps.";
        let dot = |sample: &Sample| Some([sample.distance?, sample.conflicts]);
        let dots = self.samples.iter().filter_map(dot).collect();
        let r = self.fitness_distance_correlation.map(|r| format!(", r = {r:.3}"));
        let scatter = Plot::new(
            format!("Fitness and distance at n = {}{}", grouped(self.n), r.unwrap_or_default()),
            Axis::linear("Distance to the solution reached"),
            Axis::linear("Conflicts of the random board"),
            vec![Series::new("", Mark::Dots(dots))],
        );
        report.plot("Ruggedness", "fitness-distance".into(), caption, scatter);
        let lags = self.walk_correlations.iter().map(|&(lag, r)| (lag as f64, r));
        let decay = Plot::new(
            format!("Autocorrelation at n = {}", grouped(self.n)),
            Axis::linear("Lag, in swaps"),
            Axis::linear("Correlation of conflicts"),
            vec![Series::new("", Mark::line(lags, true))],
        );
        report.plot("Ruggedness", "autocorrelation".into(), caption, decay);
    }
}
