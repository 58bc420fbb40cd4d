fn main() {
    let tables = [2, 4, 6];
    for party in [3, 8] {
        match tables.iter().find(|&&seats| seats >= party) {
            Some(seats) => println!("table for {seats}"),
            None => println!("no table"),
        }
    }
}
