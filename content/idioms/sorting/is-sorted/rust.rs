fn main() {
    for stamps in [vec![1, 4, 4, 9], vec![1, 9, 4]] {
        println!("{}", stamps.is_sorted());
    }
}
