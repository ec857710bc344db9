//! Which combinations of levels are tried: all of them, or the rows of an orthogonal array.

use nqueens_formats::variant_names;

use crate::error::{Error, Result, fail};
use crate::experiment::MAX_CONTENDERS;

/// A design of experiments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Design {
    /// Every combination.
    Full,
    /// The smallest of the arrays below that holds the factors, or `Full` if that is no larger.
    Taguchi,
    /// 3 factors of 2 levels.
    L4,
    /// 7 factors of 2 levels.
    L8,
    /// 4 factors of up to 3 levels.
    L9,
    /// 5 factors of up to 4 levels, with the columns in Masehian's order.
    L16,
    /// 6 factors of up to 5 levels.
    L25,
    /// 13 factors of up to 3 levels.
    L27,
}

variant_names!(Design as "design", Error = Error;
    Full: "full", Taguchi: "taguchi", L4: "l4", L8: "l8", L9: "l9", L16: "l16",
    L25: "l25", L27: "l27");

impl Design {
    fn array(self) -> Option<OrthogonalArray> {
        let (order, digits) = match self {
            Self::Full | Self::Taguchi => return None,
            Self::L4 => (2, 2),
            Self::L8 => (2, 3),
            Self::L9 => (3, 2),
            Self::L16 => (4, 2),
            Self::L25 => (5, 2),
            Self::L27 => (3, 3),
        };
        Some(OrthogonalArray { order, digits })
    }

    /// For factors with these numbers of levels, each trial's level of each factor, from 0.
    pub fn trials(self, levels: &[usize]) -> Result<Vec<Vec<usize>>> {
        let all = levels.iter().fold(1, |all: usize, &count| all.saturating_mul(count));
        let array = match self {
            Self::Taguchi => (Self::ALL.iter().filter_map(|design| design.array()))
                .find(|array| array.holds(levels) && array.rows() < all),
            _ => self.array(),
        };
        match array {
            Some(array) if array.holds(levels) => Ok(array.trials(levels)),
            Some(array) => Err(fail!(
                "L{} holds at most {} factors of {} levels",
                array.rows(),
                array.columns().len(),
                array.order
            )),
            None if self == Self::Taguchi && all > 27 => Err(fail!(
                "no Taguchi array holds these factors: use fewer levels, or the full design"
            )),
            None if all > MAX_CONTENDERS => Err(fail!("the full design has over 10,000 trials")),
            None => Ok((0..all).map(|trial| digits(trial, levels)).collect()),
        }
    }
}

/// `number` in a mixed base, the most significant digit first.
fn digits(mut number: usize, bases: &[usize]) -> Vec<usize> {
    let mut digits = vec![0; bases.len()];
    for (digit, base) in digits.iter_mut().zip(bases).rev() {
        (*digit, number) = (number % base, number / base);
    }
    digits
}

/// Rows are the vectors over a finite field, and columns the linear forms that are no multiples of
/// one another. So any two columns hold each pair of levels equally often.
#[derive(Clone, Copy)]
struct OrthogonalArray {
    order: usize,
    digits: usize,
}

impl OrthogonalArray {
    fn rows(self) -> usize {
        self.order.pow(self.digits as u32)
    }

    fn vector(self, number: usize) -> Vec<usize> {
        digits(number, &vec![self.order; self.digits])
    }

    /// The independent columns come first, so that a few factors get every combination.
    fn columns(self) -> Vec<Vec<usize>> {
        let forms = (1..self.rows()).map(|form| self.vector(form).into_iter().rev().collect());
        let mut forms: Vec<Vec<usize>> = forms.collect();
        forms.retain(|form| form.iter().rfind(|&&factor| factor > 0) == Some(&1));
        let is_unit_vector =
            |form: &Vec<usize>| form.iter().filter(|&&factor| factor > 0).count() == 1;
        let (independent, others): (Vec<_>, Vec<_>) = forms.into_iter().partition(is_unit_vector);
        [independent, others].concat()
    }

    fn holds(self, levels: &[usize]) -> bool {
        levels.len() <= self.columns().len() && levels.iter().all(|&count| count <= self.order)
    }

    /// A factor with fewer levels than its column gives neighbouring ones the same value.
    fn trials(self, levels: &[usize]) -> Vec<Vec<usize>> {
        /// The multiples of each element of the field of four, whose sum is exclusive or.
        const MULTIPLES: [[usize; 4]; 4] = [[0; 4], [0, 1, 2, 3], [0, 3, 1, 2], [0, 2, 3, 1]];
        let add_product = |sum: usize, (&factor, digit): (&usize, usize)| match self.order {
            4 => sum ^ MULTIPLES[factor][digit],
            prime => (sum + factor * digit) % prime,
        };
        let columns = self.columns();
        let trial = |row| {
            let level = |(form, count): (&Vec<usize>, &usize)| {
                form.iter().zip(self.vector(row)).fold(0, add_product) * count / self.order
            };
            columns.iter().zip(levels).map(level).collect()
        };
        (0..self.rows()).map(trial).collect()
    }
}
