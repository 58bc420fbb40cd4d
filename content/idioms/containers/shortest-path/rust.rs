use std::collections::{HashMap, HashSet, VecDeque};

fn route<'a>(
    links: &HashMap<&str, Vec<&'a str>>,
    start: &'a str,
    goal: &str,
) -> Option<Vec<&'a str>> {
    let mut queue = VecDeque::from([vec![start]]);
    let mut seen = HashSet::from([start]);
    while let Some(path) = queue.pop_front() {
        let here = *path.last()?;
        if here == goal {
            return Some(path);
        }
        for &stop in links.get(here).into_iter().flatten() {
            if seen.insert(stop) {
                queue.push_back([&path[..], &[stop]].concat());
            }
        }
    }
    None
}

fn main() {
    let links = HashMap::from([
        ("a", vec!["b", "c"]),
        ("b", vec!["a", "c"]),
        ("c", vec!["d"]),
    ]);
    println!("{:?}", route(&links, "a", "d"));
}
