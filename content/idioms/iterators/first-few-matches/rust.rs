fn main() {
    let squares = (1..=1_000_000_000_u64).map(|n| n * n);
    let found: Vec<_> =
        squares.filter(|s| s % 10 == 6).take(3).collect();
    println!("{found:?}");
}
