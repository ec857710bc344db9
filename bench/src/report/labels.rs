//! Shortens the labels of a plot to its width, so that they still differ.

use std::collections::HashSet;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The most letters of a label.
const LONGEST: usize = 58;

/// Shortens labels in steps until all fit: it drops the settings that all share, then the keys of
/// the other settings, and then the middle of a label. Labels that become alike get numbers.
pub(super) fn shorten_labels(mut labels: Vec<String>) -> Vec<String> {
    let fit = |labels: &[String]| labels.iter().all(|label| label.width() <= LONGEST);
    if fit(&labels) {
        return labels;
    }
    let in_all = |word: &&str| labels.iter().all(|label| label.split(' ').any(|own| own == *word));
    let shared = labels[0].split(' ').filter(|word| word.contains('=') && labels.len() > 1);
    let shared: Vec<String> = shared.filter(in_all).map(String::from).collect();
    reword(&mut labels, |word| Some(word).filter(|word| !shared.iter().any(|one| one == word)));
    if !fit(&labels) {
        reword(&mut labels, |word| word.rsplit('=').next());
    }
    let distinct = labels.iter().map(|label| shortened(label)).collect::<HashSet<_>>().len();
    let number =
        |place: usize| if distinct < labels.len() { format!("{place}. ") } else { String::new() };
    labels.iter().zip(1..).map(|(label, place)| shortened(&(number(place) + label))).collect()
}

fn reword(labels: &mut [String], word: impl Fn(&str) -> Option<&str>) {
    for label in labels {
        *label = label.split(' ').filter_map(&word).collect::<Vec<_>>().join(" ");
    }
}

/// Cuts the middle out of a long label. It keeps more of the end, where similar labels differ.
fn shortened(label: &str) -> String {
    let width = |letters: &[char]| letters.iter().filter_map(|c| c.width()).sum::<usize>();
    let letters: Vec<char> = label.chars().collect();
    if width(&letters) <= LONGEST {
        return label.into();
    }
    let (head, rest) = letters.split_at(16);
    let kept =
        (0..rest.len()).take_while(|k| width(&rest[rest.len() - k..]) + width(head) < LONGEST);
    [head, &['…'], &rest[rest.len() - kept.last().unwrap_or(0)..]].concat().into_iter().collect()
}

#[test]
fn long_labels_keep_what_tells_them_apart() {
    let family = |rest: &str| {
        shorten_labels([1, 2].map(|level| format!("tabu tenure={level} {rest}")).into())
    };
    assert_eq!(family("init=random")[1], "tabu tenure=2 init=random");
    assert_eq!(family(&"init=random ".repeat(9))[1].trim(), "tabu tenure=2");
    let alike =
        shorten_labels([1, 2].map(|level| format!("{0}{level}{0}", "日".repeat(40))).into());
    assert!(alike[0] != alike[1] && alike.iter().all(|label| label.width() <= LONGEST));
}
