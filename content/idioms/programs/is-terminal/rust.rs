use std::io::{self, IsTerminal};

fn main() {
    let interactive = io::stdout().is_terminal(); // piped here
    println!("terminal: {interactive}");
    if interactive {
        println!("\x1b[32mpassed\x1b[0m");
    } else {
        println!("passed");
    }
}
