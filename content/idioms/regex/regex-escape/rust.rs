// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let version = "1.5";
    let pattern = format!("v{}", regex::escape(version));
    let found: Vec<_> = Regex::new(&pattern)
        .unwrap()
        .find_iter("v1.5 v125 v1x5")
        .map(|m| m.as_str())
        .collect();
    println!("{found:?}");
}
