use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

enum Message {
    Fetched(u64),
    Total(Sender<u64>),
}

fn meter(inbox: Receiver<Message>) {
    let mut total = 0;
    for message in inbox {
        match message {
            Message::Fetched(size) => total += size,
            Message::Total(reply) => _ = reply.send(total),
        }
    }
}

fn main() {
    let (outbox, inbox) = mpsc::channel();
    thread::spawn(move || meter(inbox));
    for size in [120, 80] {
        outbox.send(Message::Fetched(size)).unwrap();
    }
    let (reply, answer) = mpsc::channel();
    outbox.send(Message::Total(reply)).unwrap();
    println!("{}", answer.recv().unwrap());
}
