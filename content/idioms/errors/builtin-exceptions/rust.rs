use std::collections::HashMap;

fn main() {
    let scores = [7, 9];
    let ages = HashMap::from([("ann", 31)]);
    for attempt in [
        scores.get(2).copied().ok_or("bad index"),
        10_i32.checked_div(scores[0] - 7).ok_or("zero divisor"),
        ages.get("bob").map(|age| age + 1).ok_or("missing key"),
    ] {
        match attempt {
            Ok(n) => println!("{n}"),
            Err(problem) => println!("{problem}"),
        }
    }
}
