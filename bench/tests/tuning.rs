//! Designs, TOPSIS and level means, against Masehian's Tables 4 and 7.

use std::collections::HashMap;

use nqueens_bench::tune::*;

/// The design has these rows, with levels from 1, and the indices give these means.
#[track_caller]
fn assert_table(design: Design, rows: &str, indices: &[f64], published: &[&[f64]]) {
    let levels: Vec<usize> = published.iter().map(|means| means.len()).collect();
    let trials = design.trials(&levels).unwrap();
    let text = |trial: &Vec<usize>| trial.iter().map(|level| (level + 1).to_string()).collect();
    assert_eq!(trials.iter().map(text).collect::<Vec<String>>().join(" "), rows);
    let (means, published) = (level_means(&trials, indices).concat(), published.concat());
    assert_eq!(means.len(), published.len());
    assert!(means.iter().zip(published).all(|(a, b)| (a - b).abs() < 1e-4), "{means:?}");
}

#[test]
fn table_4() {
    assert_table(
        Design::Full,
        "111 112 113 121 122 123 131 132 133 211 212 213 221 222 223 231 232 233 311 312 \
        313 321 322 323 331 332 333",
        &[
            0.0530, 0.3713, 0.0527, 0.2180, 0.1154, 0.3778, 0.1936, 0.3395, 0.1396, 0.9978, 0.9858,
            0.9912, 1.0000, 0.9865, 0.9896, 0.9721, 0.9756, 0.9559, 0.8438, 0.9513, 0.9083, 0.9014,
            0.9243, 0.8816, 0.8862, 0.8500, 0.9435,
        ],
        &[&[0.2068, 0.9838, 0.8989], &[0.6839, 0.7105, 0.6951], &[0.6740, 0.7222, 0.6934]],
    );
}

#[test]
fn table_7() {
    assert_table(
        Design::Taguchi,
        "1111 1221 1332 1442 2122 2212 2341 2431 3131 3241 3312 3422 4142 4232 4321 4411",
        &[
            0.7268, 0.8644, 0.8352, 0.6810, 0.7116, 0.6350, 0.7570, 0.9200, 0.6627, 0.6384, 0.8384,
            0.8139, 0.0244, 0.5043, 0.8268, 0.7644,
        ],
        &[
            &[0.7769, 0.7559, 0.7384, 0.5300],
            &[0.5314, 0.6605, 0.8144, 0.7948],
            &[0.7412, 0.8042, 0.7306, 0.5252],
            &[0.7701, 0.6305],
        ],
    );
}

#[test]
fn every_array_is_orthogonal_and_holds_no_more_than_it_says() {
    use Design::*;
    for (design, rows, factors, levels) in [
        (L4, 4, 3, 2),
        (L8, 8, 7, 2),
        (L9, 9, 4, 3),
        (L16, 16, 5, 4),
        (L25, 25, 6, 5),
        (L27, 27, 13, 3),
    ] {
        let trials = design.trials(&vec![levels; factors]).unwrap();
        for (a, b) in (0..factors).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let mut pairs = HashMap::new();
            trials.iter().for_each(|trial| *pairs.entry((trial[a], trial[b])).or_insert(0) += 1);
            assert!(
                pairs.into_values().eq(vec![rows / levels / levels; levels * levels]),
                "{design:?}"
            );
        }
        assert_eq!(Taguchi.trials(&vec![levels; factors]).unwrap(), trials);
        assert!(
            design.trials(&vec![levels; factors + 1]).is_err()
                && design.trials(&[levels + 1]).is_err()
        );
    }
    assert_eq!(Taguchi.trials(&[3, 2]), Full.trials(&[3, 2]));
    assert!(Taguchi.trials(&[6, 6, 6]).is_err() && Full.trials(&[10; 30]).is_err());
}

#[test]
fn topsis_follows_the_papers_equations() {
    // Equations 8 to 13, worked in NumPy.
    let indices = topsis(&[[2100.0, 4.0], [1900.0, 9.0], [40_000.0, 30.0], [3500.0, 2.0]], WEIGHTS);
    let expected = [0.9625063191369932, 0.8762952266883658, 0.0, 0.9645594830736376];
    assert!((0..4).all(|trial| (indices[trial] - expected[trial]).abs() < 1e-12), "{indices:?}");
    assert_eq!(topsis(&[[0.0, 2.0]; 2], WEIGHTS), [1.0; 2]);
}
