//! Sorts by a numeric key. The standard library's sort is compiled anew for each item type and
//! closure, which is slow to build, so everything that is not a long list shares this one.

/// The positions of the keys, from the least key up. Equal keys keep their order.
pub(crate) fn ascending(keys: &[f64]) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..keys.len()).collect();
    positions.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    positions
}

/// The items, from the least key up. Items with equal keys keep their order.
pub(crate) fn sorted_by<T: Clone>(items: &[T], key: impl Fn(&T) -> f64) -> Vec<T> {
    let keys: Vec<f64> = items.iter().map(key).collect();
    ascending(&keys).into_iter().map(|position| items[position].clone()).collect()
}
