use std::collections::BTreeMap;

fn main() {
    let signal = ["lo", "lo", "lo", "hi", "lo", "lo"];
    let runs: Vec<_> = signal
        .chunk_by(|a, b| a == b)
        .map(|run| (run.len(), run[0]))
        .collect();
    println!("{runs:?}");
    let latest: BTreeMap<_, _> =
        runs.iter().map(|&(count, value)| (value, count)).collect();
    println!("{latest:?}");
}
