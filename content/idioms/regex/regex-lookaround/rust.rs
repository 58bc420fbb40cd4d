// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let price = Regex::new(r"\$(\d+)").unwrap();
    if let Some(groups) = price.captures("3 items for $42") {
        println!("{}", &groups[1]);
    }
}
