use std::cell::Cell;

fn main() {
    let attempt = Cell::new(0);
    let mut reports = Vec::new();
    for i in 0..3 {
        attempt.set(i);
        reports.push(|| attempt.get());
    }
    for report in reports {
        println!("{}", report());
    }
}
