fn main() {
    for command in ["save", "quit", "delete"] {
        match command {
            "quit" => break,
            _ => println!("run {command}"),
        }
    }
}
