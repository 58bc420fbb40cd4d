// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let post = "Ran 12 km in 58 min #running #pb";
    for pattern in [r"\d+", r"#(\w+)"] {
        let regex = Regex::new(pattern).unwrap();
        let found: Vec<_> =
            regex.find_iter(post).map(|m| m.as_str()).collect();
        println!("{found:?}");
    }
}
