//! How a particle of a swarm changes its velocity.

use crate::Random;
use crate::search::Parameter;
use crate::search::setup::Setup;

pub(in crate::search) const fn inertia(default: f64) -> Parameter {
    Parameter::real("inertia", default, [0.0, 1.0], "the share of a velocity that carries over")
}

// The pulls have a factor each. A common one would cancel where only ratios of velocities matter.
pub(in crate::search) const ACCELERATION: Parameter =
    Parameter::real("acceleration", 1.5, [0.0, 100.0], "the pull of the particle's own best place");
pub(in crate::search) const SOCIAL: Parameter =
    Parameter::real("social", 1.5, [0.0, 100.0], "the pull of its neighbours' best place");

#[derive(Clone, Copy)]
pub(in crate::search) struct VelocityUpdate {
    inertia: f64,
    own_pull: f64,
    leader_pull: f64,
}

impl VelocityUpdate {
    pub(in crate::search) fn new(setup: &Setup<'_>) -> Self {
        Self {
            inertia: setup.real(&inertia(0.0)),
            own_pull: setup.real(&ACCELERATION),
            leader_pull: setup.real(&SOCIAL),
        }
    }

    /// The velocity that follows `last`, drawn to the particle's own best place and its leader's.
    #[inline]
    pub(in crate::search) fn velocity(
        self,
        last: f64,
        position: f64,
        own_best: f64,
        leader_best: f64,
        random: &mut Random,
    ) -> f64 {
        let own = self.own_pull * random.unit() * (own_best - position);
        let leader = self.leader_pull * random.unit() * (leader_best - position);
        let velocity = self.inertia * last + own + leader;
        // Denormal numbers are slow, and no draw tells them from zero.
        if velocity.abs() < 1e-20 { 0.0 } else { velocity }
    }
}
