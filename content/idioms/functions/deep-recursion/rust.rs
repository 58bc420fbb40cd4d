use std::thread;

fn total(n: u64) -> u64 {
    if n == 0 { 0 } else { n + total(n - 1) }
}

fn main() {
    let deep = thread::Builder::new().stack_size(64 << 20);
    let worker = deep.spawn(|| total(100_000)).unwrap();
    println!("{}", worker.join().unwrap());
}
