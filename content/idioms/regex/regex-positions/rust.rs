// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let number = Regex::new(r"\d+").unwrap();
    for m in number.find_iter("gate 12, seat 7") {
        println!("{} {} {}", m.as_str(), m.start(), m.end());
    }
}
