fn main() {
    let mut buttons = Vec::new();
    for i in 0..3 {
        buttons.push(move || println!("button {i}"));
    }
    for press in buttons {
        press();
    }
}
