fn main() {
    let line = "# ready?";
    println!("{}", line.starts_with('#'));
    println!("{}", line.ends_with('!'));
}
