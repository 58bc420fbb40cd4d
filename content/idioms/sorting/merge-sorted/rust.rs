fn main() {
    let mut merged = [vec![1, 4, 9], vec![2, 4, 12, 15]].concat();
    merged.sort();
    println!("{merged:?}");
}
