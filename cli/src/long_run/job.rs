//! What a command provides to have its work run as a job.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::process::Result;

/// Work whose units need nothing of one another. Serialised, it says which job a checkpoint is for.
pub(crate) trait Job: Serialize + DeserializeOwned + Sync {
    const KIND: &str;

    type Outcome: Serialize + DeserializeOwned + Send;

    /// What a thread keeps from one unit to the next.
    type Worker: Send;

    fn units(&self) -> Result<u64>;

    /// Whether checkpoints of `other` hold units of this job, although it is written otherwise.
    fn joins(&self, _other: &Self) -> bool {
        false
    }

    /// The bytes that a worker needs.
    fn memory(&self) -> Result<u64> {
        Ok(0)
    }

    fn worker(&self) -> Result<Self::Worker>;

    /// Gives `Failure::Interrupted` soon after `stop` says so.
    fn run(
        &self,
        worker: &mut Self::Worker,
        unit: u64,
        stop: &dyn Fn() -> bool,
    ) -> Result<Self::Outcome>;
}
