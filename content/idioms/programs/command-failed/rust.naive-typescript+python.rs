use std::process::Command;

fn main() {
    let script = "echo no space >&2; exit 3";
    match Command::new("sh").args(["-c", script]).output() {
        Ok(_) => println!("done"),
        Err(error) => println!("{error}"),
    }
}
