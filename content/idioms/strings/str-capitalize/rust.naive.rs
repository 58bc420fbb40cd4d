fn main() {
    let text = "éCLAIR au CAFÉ";
    let first = text[..1].to_uppercase();
    println!("{first}{}", text[1..].to_lowercase());
}
