fn main() {
    for order in [("buy", 5000), ("buy", 20), ("sell", 5000)] {
        match order {
            ("buy", n) if n > 1000 => println!("review {n}"),
            (side, n) => println!("{side} {n}"),
        }
    }
}
