use std::collections::VecDeque;

fn main() {
    let mut pending = VecDeque::from(["scan", "spam", "print"]);
    while let Some(job) = pending.pop_front() {
        if job == "scan" {
            pending.push_back("mail");
        }
        if job != "spam" {
            println!("{job}");
        }
    }
}
