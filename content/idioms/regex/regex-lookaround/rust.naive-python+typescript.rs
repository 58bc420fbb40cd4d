// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let price = Regex::new(r"(?<=\$)\d+").unwrap();
    if let Some(found) = price.find("3 items for $42") {
        println!("{}", found.as_str());
    }
}
