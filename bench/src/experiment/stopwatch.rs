//! Measures the time of a search alone, without what is done between its slices.

use std::time::Instant;

pub(super) struct Stopwatch {
    /// The seconds of all finished laps, by the wall clock and by the thread's processor clock.
    wall_seconds: f64,
    cpu_seconds: f64,
    /// When the current lap began, by each of the two clocks.
    lap_wall_start: Instant,
    lap_cpu_start: Option<f64>,
}

impl Stopwatch {
    pub(super) fn start() -> Self {
        Self {
            wall_seconds: 0.0,
            cpu_seconds: 0.0,
            lap_cpu_start: thread_seconds(),
            lap_wall_start: Instant::now(),
        }
    }

    /// The seconds so far by the wall clock, including the current lap.
    pub(super) fn wall_seconds(&self) -> f64 {
        self.wall_seconds + self.lap_wall_start.elapsed().as_secs_f64()
    }

    /// Runs `work` while the stopwatch is stopped, and begins a new lap.
    pub(super) fn paused_for<T>(&mut self, work: impl FnOnce() -> T) -> T {
        self.wall_seconds = self.wall_seconds();
        self.cpu_seconds +=
            thread_seconds().zip(self.lap_cpu_start).map_or(0.0, |(now, then)| now - then);
        let result = work();
        (self.lap_cpu_start, self.lap_wall_start) = (thread_seconds(), Instant::now());
        result
    }

    /// Returns the lesser of the two times. The wall clock is more precise, but the processor clock
    /// leaves out waiting on a busy machine.
    pub(super) fn stop(mut self) -> f64 {
        self.paused_for(|| {});
        if self.cpu_seconds > 0.0 {
            self.cpu_seconds.min(self.wall_seconds)
        } else {
            self.wall_seconds
        }
    }
}

/// The seconds for which this thread has had a processor.
#[cfg(target_os = "linux")]
fn thread_seconds() -> Option<f64> {
    let time = rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime);
    Some(time.tv_sec as f64 + 1e-9 * time.tv_nsec as f64)
}

#[cfg(not(target_os = "linux"))]
fn thread_seconds() -> Option<f64> {
    None
}
