// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let html = "<b>bold</b>";
    for pattern in ["<.+>", "<.+?>"] {
        let regex = Regex::new(pattern).unwrap();
        let tags: Vec<_> =
            regex.find_iter(html).map(|m| m.as_str()).collect();
        println!("{tags:?}");
    }
}
