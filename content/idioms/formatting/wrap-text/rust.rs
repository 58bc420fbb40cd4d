fn main() {
    let text =
        "The night train to Vienna leaves from platform nine";
    let size = |text: &str| text.chars().count();
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if size(line) + size(word) < 20 => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    println!("{}", lines.join("\n"));
}
