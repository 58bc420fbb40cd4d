fn main() {
    for text in ["2048", "Zoë", "-7", ""] {
        let filled = !text.is_empty();
        let digits =
            filled && text.chars().all(|c| c.is_ascii_digit());
        let letters =
            filled && text.chars().all(char::is_alphabetic);
        println!("{digits} {letters}");
    }
}
