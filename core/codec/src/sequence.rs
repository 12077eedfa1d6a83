//! Finding what kept its order.

/// The positions of a longest strictly increasing subsequence, last first.
pub(crate) fn longest_increasing(values: &[usize]) -> Vec<usize> {
    // For each length, the position at which the best subsequence of that length ends.
    let mut ends: Vec<usize> = Vec::new();
    let mut previous = Vec::with_capacity(values.len());
    for (position, &value) in values.iter().enumerate() {
        let extends_longest = ends.last().is_none_or(|&end| values[end] < value);
        let length =
            if extends_longest { ends.len() } else { ends.partition_point(|&end| values[end] < value) };
        previous.push(length.checked_sub(1).map(|shorter| ends[shorter]));
        if extends_longest {
            ends.push(position);
        } else {
            ends[length] = position;
        }
    }
    std::iter::successors(ends.last().copied(), |&position| previous[position]).collect()
}
