use std::collections::VecDeque;

fn main() {
    let mut recent = VecDeque::new();
    for ping in [21, 19, 40, 22, 25] {
        recent.push_back(ping);
        if recent.len() > 3 {
            recent.pop_front();
        }
    }
    println!("{recent:?}");
}
