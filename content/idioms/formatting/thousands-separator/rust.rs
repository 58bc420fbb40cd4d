fn grouped(mut text: String) -> String {
    let first = usize::from(text.starts_with('-'));
    let point = text.find('.').unwrap_or(text.len());
    for i in (first + 1..point).rev().skip(2).step_by(3) {
        text.insert(i, ',');
    }
    text
}

fn main() {
    println!("{}", grouped(1234567.to_string()));
    println!("{}", grouped(format!("{:.2}", 9876.5)));
}
