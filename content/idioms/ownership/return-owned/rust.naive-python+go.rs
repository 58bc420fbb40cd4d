fn user_of(email: &str) -> &str {
    let lower = email.to_lowercase();
    lower.split('@').next().unwrap_or("")
}

fn main() {
    println!("{}", user_of("Ada@Example.com"));
}
