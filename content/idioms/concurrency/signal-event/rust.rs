use std::sync::OnceLock;
use std::thread;

fn main() {
    let ready = OnceLock::new();
    thread::scope(|scope| {
        scope.spawn(|| {
            ready.wait();
            println!("serving");
        });
        println!("cache warmed");
        ready.set(()).expect("set only here");
    });
}
