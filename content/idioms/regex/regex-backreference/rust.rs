// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let word = Regex::new(r"\w+").unwrap();
    let text = "it is is in the the box";
    let words: Vec<_> =
        word.find_iter(text).map(|m| m.as_str()).collect();
    let doubled: Vec<_> = words
        .windows(2)
        .filter(|pair| pair[0] == pair[1])
        .map(|pair| pair[0])
        .collect();
    println!("{doubled:?}");
}
