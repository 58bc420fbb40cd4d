use std::thread;

fn worker(jobs: impl Iterator<Item = u32>) {
    println!("worker started");
    for people in jobs {
        println!("{}", 100 / people);
    }
}

fn main() {
    let mut jobs = [4, 0, 5].into_iter();
    let finished = (0..=3).any(|_| {
        thread::scope(|scope| {
            scope.spawn(|| worker(&mut jobs)).join().is_ok()
        })
    });
    assert!(finished, "too many restarts");
}
