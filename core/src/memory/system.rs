//! What the operating system can tell and do about memory. Only Linux is asked.

use crate::Error;

pub(super) const HUGE_PAGE: usize = 2 << 20;

/// Refuses a job of `needed` bytes that the machine or its control group could not hold.
///
/// Linux grants more than it has and kills the process when the pages are touched, so a successful
/// allocation proves nothing.
pub fn ensure_available(needed: u64) -> Result<(), Error> {
    // Asking takes longer than a small job does.
    const WORTH_ASKING: u64 = 16 << 20;
    if needed >= WORTH_ASKING && host::available().is_some_and(|free| needed > free) {
        return Err(Error::OutOfMemory { needed });
    }
    Ok(())
}

/// Asks for huge pages under `memory`, before its first use. Large boards are several times faster
/// on them. The contents do not change.
pub fn prefer_huge_pages<T>(memory: &mut [T]) {
    let skip = memory.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
    let bytes = size_of_val(memory).saturating_sub(skip) / HUGE_PAGE * HUGE_PAGE;
    if bytes > 0 {
        host::advise(memory.as_mut_ptr().cast::<u8>().wrapping_add(skip), bytes);
    }
}

#[cfg(not(all(feature = "std", target_os = "linux")))]
mod host {
    pub(super) fn available() -> Option<u64> {
        None
    }

    pub(super) fn advise(_: *mut u8, _: usize) {}
}

#[cfg(all(feature = "std", target_os = "linux"))]
mod host {
    use std::fs::read_to_string;
    use std::path::Path;

    pub(super) fn advise(start: *mut u8, bytes: usize) {
        // SAFETY: this advice changes how pages are backed, never their contents or mapping.
        // A refusal only costs speed.
        unsafe { libc::madvise(start.cast(), bytes, libc::MADV_HUGEPAGE) };
    }

    pub(super) fn available() -> Option<u64> {
        let info = read_to_string("/proc/meminfo").ok()?;
        let free = (field(&info, "MemAvailable:")? + field(&info, "SwapFree:")?) * 1024;
        let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
        Some(group_limit(Path::new("/sys/fs/cgroup"), &groups).map_or(free, |most| most.min(free)))
    }

    fn field(info: &str, name: &str) -> Option<u64> {
        info.lines()
            .find_map(|line| line.strip_prefix(name)?.split_whitespace().next()?.parse().ok())
    }

    /// The tightest limit on this process's control groups and their parents, version 1 or 2.
    fn group_limit(root: &Path, groups: &str) -> Option<u64> {
        let limit = |line: &str| {
            let (folder, file, group) = match line.split_once(':')?.1.split_once(':')? {
                ("", group) => ("", "memory.max", group),
                ("memory", group) => ("memory", "memory.limit_in_bytes", group),
                _ => return None,
            };
            let read = |group: &Path| read_to_string(root.join(folder).join(group).join(file)).ok();
            let parents = Path::new(group.trim_start_matches('/')).ancestors();
            parents.filter_map(|group| read(group)?.trim().parse().ok()).min()
        };
        groups.lines().filter_map(limit).min()
    }

    #[test]
    fn a_parent_group_limits_its_children() {
        let root = tempfile::tempdir().unwrap();
        std::fs::create_dir_all(root.path().join("job/step")).unwrap();
        std::fs::write(root.path().join("job/memory.max"), "4096\n").unwrap();
        std::fs::write(root.path().join("job/step/memory.max"), "max\n").unwrap();
        assert_eq!(group_limit(root.path(), "1:cpu:/\n0::/job/step\n"), Some(4096));
        assert_eq!(group_limit(root.path(), "0::/\n"), None);
    }
}
