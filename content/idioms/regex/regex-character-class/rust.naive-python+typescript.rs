// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let brackets = Regex::new(r"[()[\]]").unwrap();
    println!("{}", brackets.replace_all("Help (live) [1965]", ""));
}
