use std::collections::HashMap;

fn summary(
    scores: &HashMap<String, Vec<u32>>,
    name: &str,
) -> (String, u32) {
    let total: u32 = scores.get(name).into_iter().flatten().sum();
    (name.to_uppercase(), total)
}

fn main() {
    let scores = HashMap::from([("ann".into(), vec![7, 9])]);
    let (name, total) = summary(&scores, "ann");
    println!("{name} {total}");
}
