use std::thread;
use std::time::Duration;

fn main() {
    let seconds = 0.2;
    let pause = Duration::from_secs(seconds as u64);
    thread::sleep(pause);
    // hide
    let waited = pause > Duration::from_millis(190);
    println!("{}", if waited { "waited" } else { "too short" });
    // show
}
