//! Estimates each open square's chance of a queen, by belief propagation.
//!
//! A line sends each of its squares a *message*, which is smaller the more its other squares claim
//! the line's queen. The odds of a square are the product of its four messages. This only guides a
//! search, and proves nothing.

use bytemuck::{Pod, Zeroable};

use super::residual::SquareLines;

/// The odds that a line stays empty, by direction: a row or column all but never does.
const EMPTY: [f32; 4] = [1e-4, 1e-4, 1.0, 1.0];

/// No message falls below this, so no product of four vanishes.
const LEAST_MESSAGE: f32 = 1e-6;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Belief {
    pub(super) lines: SquareLines,
    messages: [f32; 4],
}

impl Belief {
    pub(super) fn new(lines: SquareLines) -> Self {
        Self { lines, messages: [1.0; 4] }
    }

    pub(super) fn row(&self) -> u32 {
        self.lines[0]
    }

    pub(super) fn odds(&self) -> f32 {
        self.messages[0] * self.claim::<0>()
    }

    /// The square's claim on one of its lines: the product of the messages from the other three.
    #[inline(always)]
    fn claim<const LINE: usize>(&self) -> f32 {
        self.messages[LINE ^ 1] * self.messages[LINE ^ 2] * self.messages[LINE ^ 3]
    }
}

/// Renews every message, a direction at a time. `claims` has room for a number for each line.
pub(super) fn sweep(beliefs: &mut [Belief], claims: &mut [f32]) {
    claims.fill(0.0);
    beliefs.iter().for_each(|belief| claims[belief.lines[3] as usize] += belief.claim::<3>());
    renew::<3, 2>(beliefs, claims);
    renew::<2, 1>(beliefs, claims);
    renew::<1, 0>(beliefs, claims);
    renew::<0, 3>(beliefs, claims);
}

/// Renews the messages of one direction, and sums the claims on the lines of the next.
fn renew<const LINE: usize, const NEXT: usize>(beliefs: &mut [Belief], claims: &mut [f32]) {
    for belief in beliefs {
        let others = claims[belief.lines[LINE] as usize] - belief.claim::<LINE>();
        let crowding = EMPTY[LINE] + if others > 0.0 { others } else { 0.0 };
        // Undamped messages oscillate, so take the harmonic mean of the old one and 1 / crowding.
        let old = belief.messages[LINE];
        belief.messages[LINE] = 2.0 * old / (1.0 + old * crowding) + LEAST_MESSAGE;
        claims[belief.lines[NEXT] as usize] += belief.claim::<NEXT>();
    }
}
