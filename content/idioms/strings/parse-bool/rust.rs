fn main() {
    for text in ["true", "FALSE", "maybe"] {
        let flag = text.to_lowercase().parse().unwrap_or(false);
        println!("{flag} {}", i32::from(flag));
    }
}
