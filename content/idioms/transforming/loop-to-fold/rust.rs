fn main() {
    let words = ["fig", "banana", "cherry"];
    let (longest, position) = words.iter().enumerate().fold(
        ("", None),
        |best, (i, &word)| {
            if word.len() > best.0.len() {
                (word, Some(i))
            } else {
                best
            }
        },
    );
    if let Some(position) = position {
        println!("{longest} {position}");
    }
}
