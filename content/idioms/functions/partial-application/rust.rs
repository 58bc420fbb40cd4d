fn convert(rate: u32, amount: u32) -> u32 {
    rate * amount
}

fn main() {
    let to_yen = |amount| convert(160, amount);
    println!("{} {}", to_yen(5), to_yen(12));
}
