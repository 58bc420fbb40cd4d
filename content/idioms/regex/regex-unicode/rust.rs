// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let word = Regex::new(r"\w+").unwrap();
    let words: Vec<_> = word
        .find_iter("café, mañana!")
        .map(|m| m.as_str())
        .collect();
    println!("{words:?}");
}
