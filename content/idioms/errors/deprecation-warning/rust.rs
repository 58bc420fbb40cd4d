fn total(prices: &[u32]) -> u32 {
    prices.iter().sum()
}

#[deprecated(note = "use total")]
fn add_up(prices: &[u32]) -> u32 {
    total(prices)
}

fn main() {
    #[expect(deprecated)]
    let sum = add_up(&[3, 4]);
    println!("{sum}");
}
