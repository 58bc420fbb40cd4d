fn shorten(text: &str, limit: usize) -> String {
    if text.chars().count() <= limit {
        return text.to_owned();
    }
    text.chars().take(limit - 1).chain(['…']).collect()
}

fn main() {
    println!("{}", shorten("Crème brûlée recipe", 10));
    println!("{}", shorten("Café crème", 10));
}
