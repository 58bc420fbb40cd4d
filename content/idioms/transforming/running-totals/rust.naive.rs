fn main() {
    let payments = [50, -20, 35];
    let totals: Vec<_> = payments
        .iter()
        .scan(0, |total, payment| Some(*total + payment))
        .collect();
    println!("{totals:?}");
}
