use std::collections::HashMap;

// step problem
type List = &'static [&'static str];

const LISTS: [List; 7] = [
    &["a", "b", "c"],
    &["d", "e"],
    &["f", "g", "h"],
    &["i", "j", "k", "l"],
    &["m", "n"],
    &["o"],
    &["p", "q"],
];

// step runs
fn by_runs(lists: &[List]) -> Vec<List> {
    let mut ordered = lists.to_vec();
    ordered.sort_by_key(|xs| xs.len());
    let mut runs: Vec<_> =
        ordered.chunk_by(|a, b| a.len() == b.len()).collect();
    runs.sort_by_key(|run| run.len());
    runs.concat()
}

// step tally
fn by_tally(lists: &[List]) -> Vec<List> {
    let mut tally = HashMap::new();
    for xs in lists {
        *tally.entry(xs.len()).or_insert(0) += 1;
    }
    let mut ordered = lists.to_vec();
    ordered.sort_by_key(|xs| (tally[&xs.len()], xs.len()));
    ordered
}

// step group
fn by_groups(lists: &[List]) -> Vec<List> {
    let mut by_length: HashMap<usize, Vec<List>> = HashMap::new();
    for &xs in lists {
        by_length.entry(xs.len()).or_default().push(xs);
    }
    let mut groups: Vec<_> = by_length.into_iter().collect();
    groups.sort_by_key(|(n, group)| (group.len(), *n));
    groups.into_iter().flat_map(|(_, group)| group).collect()
}

// step compare
fn main() {
    let result = by_groups(&LISTS);
    for xs in &result {
        println!("{xs:?}");
    }
    let agree =
        result == by_runs(&LISTS) && result == by_tally(&LISTS);
    println!("agree: {agree}");
}
