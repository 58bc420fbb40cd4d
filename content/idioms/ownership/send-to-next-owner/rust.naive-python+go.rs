use std::{sync::mpsc, thread};

fn main() {
    let (outbox, inbox) = mpsc::channel();
    let sender = thread::spawn(move || {
        let batch = vec![30, 10];
        outbox.send(batch).unwrap();
        println!("sent {}", batch.len());
    });
    sender.join().unwrap();
    let mut batch = inbox.recv().unwrap();
    batch.sort();
    println!("{batch:?}");
}
