use std::thread;

struct Stats {
    bytes: u64,
}

fn main() {
    let mut stats = Stats { bytes: 0 };
    let tasks = [120, 300, 80]
        .map(|size| thread::spawn(move || stats.bytes += size));
    for task in tasks {
        task.join().unwrap();
    }
    println!("{}", stats.bytes);
}
