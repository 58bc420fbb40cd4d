// cargo add regex@1.13.2
use regex::Regex;
use std::sync::LazyLock;

static SCORE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"^(\d+)-(\d+)$").unwrap());

fn parse_score(text: &str) -> Option<(i64, i64)> {
    let (_, [home, away]) = SCORE.captures(text)?.extract();
    Some((home.parse().ok()?, away.parse().ok()?))
}

fn main() {
    for text in ["3-1", "postponed"] {
        if let Some((home, away)) = parse_score(text) {
            println!("margin {}", home - away);
        }
    }
}
