// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let log = "Error: disk\nok\nERROR: fan";
    let error = Regex::new("(?im)^error.*").unwrap();
    let lines: Vec<_> =
        error.find_iter(log).map(|m| m.as_str()).collect();
    println!("{lines:?}");
}
