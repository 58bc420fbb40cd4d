use std::collections::BinaryHeap;

fn main() {
    let scores = BinaryHeap::from([61, 98, 75, 98, 40]);
    println!("{:?}", &scores.into_sorted_vec()[..3]);
}
