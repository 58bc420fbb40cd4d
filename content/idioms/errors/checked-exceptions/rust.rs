use std::{fs, io};

fn load(name: &str) -> io::Result<String> {
    fs::read_to_string(name)
}

fn main() {
    match load("motd.txt") {
        Ok(text) => println!("{text}"),
        Err(_) => println!("no message today"),
    }
}
