use std::collections::HashSet;

fn main() {
    let offsets: HashSet<i32> = HashSet::from([-3, 3, 4]);
    println!("{}", offsets.iter().map(|n| n.abs()).sum::<i32>());
}
