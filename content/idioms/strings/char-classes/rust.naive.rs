fn main() {
    for text in ["2048", "Zoë", "-7", ""] {
        let digits = text.chars().all(|c| c.is_ascii_digit());
        let letters = text.chars().all(char::is_alphabetic);
        println!("{digits} {letters}");
    }
}
