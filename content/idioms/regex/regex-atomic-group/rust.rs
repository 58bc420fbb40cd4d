// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let words = Regex::new(r"^(?:\w+ ?)+$").unwrap();
    for title in
        ["Annual report", "Annual report for shareholders!"]
    {
        println!("{}", words.is_match(title));
    }
}
