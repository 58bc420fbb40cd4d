// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let number = Regex::new(r"(\d+)").unwrap();
    println!("{}", number.replace("margin: 10 24", "${1}px"));
}
