fn main() {
    let title: String = "the well-known ROAD home"
        .split_inclusive(|c: char| !c.is_alphabetic())
        .map(|word| {
            let (first, rest) =
                word.split_at(word.ceil_char_boundary(1));
            first.to_uppercase() + &rest.to_lowercase()
        })
        .collect();
    println!("{title}");
}
