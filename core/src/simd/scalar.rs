//! The level with no vector instructions of its own: every operation keeps its plain meaning.

use super::{Kernel, Lanes, Vector};

pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Scalar>()
}

#[derive(Clone, Copy)]
struct Scalar(Lanes);

impl Vector for Scalar {
    #[inline(always)]
    fn new(lanes: Lanes) -> Self {
        Self(lanes)
    }

    #[inline(always)]
    fn lanes(self) -> Lanes {
        self.0
    }
}
