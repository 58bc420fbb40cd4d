fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

fn main() {
    println!("{} {}", gcd(1920, 1080), 4 / gcd(4, 6) * 6);
}
