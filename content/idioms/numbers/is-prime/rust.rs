fn is_prime(n: i64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| n % d != 0)
}

fn main() {
    let mut numbers = vec![-7, 1, 2, 91, 97, 7919];
    numbers.retain(|&n| is_prime(n));
    println!("{numbers:?}");
}
