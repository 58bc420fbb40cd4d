fn main() {
    let mut versions =
        [vec![2, 0], vec![1, 10, 1], vec![1, 9, 5], vec![1, 10]];
    versions.sort();
    println!("{versions:?}");
}
