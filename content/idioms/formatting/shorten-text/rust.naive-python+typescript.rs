fn shorten(text: &str, limit: usize) -> String {
    if text.len() <= limit {
        return text.to_owned();
    }
    format!("{}…", &text[..limit - 1])
}

fn main() {
    println!("{}", shorten("Crème brûlée recipe", 10));
    println!("{}", shorten("Café crème", 10));
}
