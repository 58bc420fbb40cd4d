// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let separator = Regex::new(r"\s*[,;]\s*").unwrap();
    let colours: Vec<_> =
        separator.split("red, green ;blue,black").collect();
    println!("{colours:?}");
}
