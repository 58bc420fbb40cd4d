use std::collections::VecDeque;
use std::iter;

fn main() {
    let mut inbox =
        VecDeque::from(["ping", "sync", "STOP", "late"]);
    let messages = iter::from_fn(|| inbox.pop_front());
    for message in messages.take_while(|&m| m != "STOP") {
        println!("{message}");
    }
    println!("{} left", inbox.len());
}
