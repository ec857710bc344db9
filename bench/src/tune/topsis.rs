//! Scores trials by TOPSIS, and averages the scores over each level of each factor.

/// TOPSIS (Hwang and Yoon): how close each trial's costs lie to the ideal, from 0 to 1.
///
/// Each cost is divided by the length of its column and weighted. The ideal has the least of each
/// cost, and its opposite the greatest. Trials that do not differ are all ideal.
pub fn topsis<const COSTS: usize>(trials: &[[f64; COSTS]], weights: [f64; COSTS]) -> Vec<f64> {
    let columns = columns(trials, weights);
    let index = |trial: &[f64; COSTS]| {
        let distance_from = |end: fn(&Column) -> f64| {
            let gaps = trial
                .iter()
                .zip(&columns)
                .map(|(cost, column)| (cost - end(column)) * column.scale);
            gaps.map(|gap| gap * gap).sum::<f64>().sqrt()
        };
        let from_best = distance_from(|column| column.least);
        let from_worst = distance_from(|column| column.greatest);
        if from_best > 0.0 { from_worst / (from_best + from_worst) } else { 1.0 }
    };
    trials.iter().map(index).collect()
}

/// The values of one cost over all trials.
struct Column {
    least: f64,
    greatest: f64,
    /// The cost's weight, divided by the column's Euclidean length.
    scale: f64,
}

fn columns<const COSTS: usize>(trials: &[[f64; COSTS]], weights: [f64; COSTS]) -> [Column; COSTS] {
    std::array::from_fn(|cost| {
        let column = || trials.iter().map(|trial| trial[cost]);
        let length = column().map(|value| value * value).sum::<f64>().sqrt();
        let scale = if length > 0.0 { weights[cost] / length } else { 0.0 };
        let least = column().fold(f64::INFINITY, f64::min);
        Column { least, greatest: column().fold(0.0, f64::max), scale }
    })
}

/// How fast the index falls with each cost, on the line from the ideal to its opposite. `None` if
/// the trials do not differ.
pub(super) fn slopes(trials: &[[f64; 2]], weights: [f64; 2]) -> Option<[f64; 2]> {
    let spans = columns(trials, weights)
        .map(|Column { least, greatest, scale }| ((greatest - least) * scale, scale));
    let square: f64 = spans.iter().map(|(span, _)| span * span).sum();
    (square > 0.0).then(|| spans.map(|(span, scale)| span * scale / square))
}

/// For each factor and each of its levels, the mean index of the trials that used that level.
/// `trials` is as [`Design::trials`](super::Design::trials) gives it.
pub fn level_means(trials: &[Vec<usize>], indices: &[f64]) -> Vec<Vec<f64>> {
    let means = |factor: usize| {
        let mean = |level: usize| {
            let used = trials.iter().zip(indices).filter(|(trial, _)| trial[factor] == level);
            let count = used.clone().count();
            (count > 0).then(|| used.map(|(_, index)| index).sum::<f64>() / count as f64)
        };
        (0..).map_while(mean).collect()
    };
    (0..trials.first().map_or(0, Vec::len)).map(means).collect()
}

/// The position of the highest value, and of the first among equals.
pub(crate) fn best(values: &[f64]) -> usize {
    (0..values.len()).rev().max_by(|&a, &b| values[a].total_cmp(&values[b])).unwrap_or(0)
}
