fn main() {
    for comment in ["", " \t", " ok "] {
        println!(
            "{} {}",
            comment.is_empty(),
            comment.trim().is_empty()
        );
    }
}
