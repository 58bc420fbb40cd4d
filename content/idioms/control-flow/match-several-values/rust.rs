fn step<'a>(state: &'a str, event: &str) -> &'a str {
    match (state, event) {
        ("locked", "coin") => "open",
        ("open", "push") => "locked",
        _ => state,
    }
}

fn main() {
    println!("{}", step("locked", "coin"));
    println!("{}", step("locked", "push"));
}
