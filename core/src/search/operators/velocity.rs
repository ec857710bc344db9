//! How a particle of a swarm changes its velocity.

use crate::Random;
use crate::search::Parameter;
use crate::search::setup::Setup;

pub(in crate::search) const fn inertia(default: f64) -> Parameter {
    Parameter::real("inertia", default, [0.0, 1.0], "the share of a velocity that carries over")
}

// Where velocities count only against one another, one factor for both pulls would cancel.
pub(in crate::search) const ACCELERATION: Parameter =
    Parameter::real("acceleration", 1.5, [0.0, 100.0], "the pull of the particle's own best place");
pub(in crate::search) const SOCIAL: Parameter =
    Parameter::real("social", 1.5, [0.0, 100.0], "the pull of its neighbours' best place");

#[derive(Clone, Copy)]
pub(in crate::search) struct VelocityUpdate {
    inertia: f64,
    pulls: [f64; 2],
}

impl VelocityUpdate {
    pub(in crate::search) fn new(setup: &Setup<'_>) -> Self {
        Self {
            inertia: setup.real(&inertia(0.0)),
            pulls: [ACCELERATION, SOCIAL].map(|pull| setup.real(&pull)),
        }
    }

    /// The velocity that follows `last`, drawn to the particle's own best place and its leader's.
    #[inline]
    pub(in crate::search) fn velocity(
        self,
        last: f64,
        position: f64,
        bests: [f64; 2],
        random: &mut Random,
    ) -> f64 {
        let mut pull = |side: usize| self.pulls[side] * random.unit() * (bests[side] - position);
        let velocity = self.inertia * last + pull(0) + pull(1);
        // Denormal numbers are slow, and no draw tells them from zero.
        if velocity.abs() < 1e-20 { 0.0 } else { velocity }
    }
}
