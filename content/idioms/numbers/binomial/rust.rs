fn choose(n: u128, k: u128) -> u128 {
    (0..k).fold(1, |ways, i| ways * n.saturating_sub(i) / (i + 1))
}

fn main() {
    println!("{}", (1..=25).product::<u128>());
    println!("{} {}", choose(52, 5), choose(3, 5));
}
