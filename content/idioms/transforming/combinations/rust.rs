fn main() {
    let coins = [1, 1, 5];
    let pairs: Vec<_> = coins
        .iter()
        .enumerate()
        .flat_map(|(i, a)| {
            coins[i + 1..].iter().map(move |b| (a, b))
        })
        .collect();
    println!("{pairs:?}");
}
