fn main() {
    println!(r"C:\temp\new");
    println!("caf\u{e9} says \"hi\"");
}
