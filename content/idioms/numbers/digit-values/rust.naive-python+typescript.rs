fn main() {
    let digits: Vec<_> = "4071".chars().map(|c| c as u32).collect();
    println!("{digits:?} {}", digits.iter().sum::<u32>());
}
