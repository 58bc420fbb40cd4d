// cargo add regex@1.13.2
use regex::Regex;

fn main() {
    let token =
        Regex::new(r"(?<number>\d+)|(?<name>[a-z]+)|(?<symbol>\S)")
            .unwrap();
    for groups in token.captures_iter("rate * 12") {
        for kind in token.capture_names().flatten() {
            if let Some(found) = groups.name(kind) {
                println!("{kind} {}", found.as_str());
            }
        }
    }
}
