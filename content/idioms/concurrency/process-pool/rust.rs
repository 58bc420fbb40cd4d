use std::thread;

// hide
fn count_primes(limit: u32) -> usize {
    (2..limit)
        .filter(|n| (2..=n.isqrt()).all(|d| n % d != 0))
        .count()
}

// show
fn main() {
    let jobs = [100, 1_000, 10_000]
        .map(|limit| thread::spawn(move || count_primes(limit)));
    println!("{:?}", jobs.map(|job| job.join().unwrap()));
}
