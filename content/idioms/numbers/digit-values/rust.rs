fn main() {
    let digits: Vec<_> =
        "4071".chars().filter_map(|c| c.to_digit(10)).collect();
    println!("{digits:?} {}", digits.iter().sum::<u32>());
}
