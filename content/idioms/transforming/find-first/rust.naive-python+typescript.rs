fn main() {
    let sizes = [8, 16, 32];
    for need in [10, 50] {
        match sizes.iter().find(|size| size >= need) {
            Some(fit) => println!("{fit}"),
            None => println!("too big"),
        }
    }
}
