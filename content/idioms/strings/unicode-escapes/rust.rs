fn main() {
    println!("{}", "ネコ" == "\u{30cd}\u{30b3}");
    println!("{}", "café" == "caf\u{e9}");
    println!("{}", "😀" == "\u{1f600}");
}
