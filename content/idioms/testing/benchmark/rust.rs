use std::hint::black_box;
use std::time::Instant;

fn main() {
    let words = ["pear", "fig", "apple"];
    let start = Instant::now();
    for _ in 0..1000 {
        black_box(black_box(&words).join("-"));
    }
    let per_call = start.elapsed() / 1000;
    println!("measured {}", !per_call.is_zero());
}
