// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let doubled = Regex::new(r"\b(\w+) \1\b").unwrap();
    let words: Vec<_> = doubled
        .captures_iter("it is is in the the box")
        .map(|c| c[1].to_owned())
        .collect();
    println!("{words:?}");
}
