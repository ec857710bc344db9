//! What prints as a name parses back from it.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use nqueens_bench::experiment::{Choice, Measure, Test};
use nqueens_bench::reproduce::Study;
use nqueens_bench::tune::Design;
use nqueens_formats::{Format, Mark, Numbers};

fn assert_round_trips<T: Debug + Display + PartialEq + FromStr<Err: Debug + Display>>(all: &[T]) {
    let refusal = "absent".parse::<T>().unwrap_err().to_string();
    for one in all {
        assert_eq!(&one.to_string().parse::<T>().unwrap(), one);
        assert_eq!(&one.to_string().to_uppercase().parse::<T>().unwrap(), one);
        assert!(refusal.contains(&one.to_string()), "{refusal}");
    }
}

#[test]
fn names_round_trip_in_any_case_and_an_error_lists_them() {
    assert_round_trips(Test::ALL);
    assert_round_trips(Measure::ALL);
    assert_round_trips(Design::ALL);
    assert_round_trips(Format::ALL);
    assert_round_trips(Numbers::ALL);
    assert_round_trips(Mark::ALL);
}

#[test]
fn studies_and_choices_round_trip() {
    for study in Study::select(&[]).unwrap() {
        assert!(std::ptr::eq(study.to_string().parse::<&Study>().unwrap(), study));
    }
    assert!("masehian".parse::<&Study>().is_err());
    assert_eq!(" tenure = 1, 2".parse::<Choice>().unwrap().to_string(), "tenure=1,2");
}
