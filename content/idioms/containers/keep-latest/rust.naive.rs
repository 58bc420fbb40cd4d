use std::collections::VecDeque;

fn main() {
    let mut recent = VecDeque::with_capacity(3);
    for ping in [21, 19, 40, 22, 25] {
        recent.push_back(ping);
    }
    println!("{recent:?}");
}
