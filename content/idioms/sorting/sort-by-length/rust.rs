fn main() {
    let mut lists =
        [vec![1, 2, 3], vec![9, 8], vec![4], vec![5, 6]];
    lists.sort_by_key(Vec::len);
    println!("{lists:?}");
}
