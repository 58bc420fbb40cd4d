fn main() {
    println!("{}", "tea".len());

    for text in ["café", "hi😀"] {
        println!("{}", text.len());
    }
}
