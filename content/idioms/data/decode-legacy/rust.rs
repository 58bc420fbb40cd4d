fn main() {
    let data = b"caf\xe9";
    println!("{}", String::from_utf8_lossy(data));
    let text: String =
        data.iter().copied().map(char::from).collect();
    println!("{text}");
}
