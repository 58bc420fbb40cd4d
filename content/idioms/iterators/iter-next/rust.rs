fn main() {
    let mut rows = ["name", "Noor"].into_iter();
    for _ in 0..3 {
        match rows.next() {
            Some(row) => println!("{row}"),
            None => println!("no more"),
        }
    }
}
