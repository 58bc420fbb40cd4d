fn main() {
    let mut chars = "éCLAIR au CAFÉ".chars();
    if let Some(first) = chars.next() {
        let rest = chars.as_str().to_lowercase();
        println!("{}{rest}", first.to_uppercase());
    }
}
