// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    for pattern in ["colou?r", "(colour"] {
        let Ok(regex) = Regex::new(pattern) else {
            println!("bad pattern: {pattern}");
            continue;
        };
        let found =
            regex.find_iter("color, colour").map(|m| m.as_str());
        println!("{:?}", found.collect::<Vec<_>>());
    }
}
