fn main() {
    let spellings = [
        ("ネコ", "\u{30cd}\u{30b3}"),
        ("café", "caf\u{e9}"),
        ("😀", "\u{1f600}"),
    ];
    for (plain, escaped) in spellings {
        println!("{}", plain == escaped);
    }
}
