use std::collections::HashSet;

const INGREDIENTS: [&str; 3] = ["rice", "egg", "kale"];

// A bowl starts with rice and repeats nothing
fn is_valid(picks: &[&str]) -> bool {
    let distinct: HashSet<_> = picks.iter().collect();
    picks.first() == Some(&"rice")
        && picks.iter().all(|pick| INGREDIENTS.contains(pick))
        && distinct.len() == picks.len()
}

fn main() {
    println!("{}", is_valid(&["rice", "egg"]));
    println!("{}", is_valid(&["rice", "rice"]));
    println!("{}", is_valid(&["rice", "jam"]));
}
