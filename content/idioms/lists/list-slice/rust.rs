fn main() {
    let hits = [90, 72, 65, 41];
    println!("{:?}", &hits[1..3]);
    println!("{:?}", &hits[2..]);
    println!("{:?}", &hits[..hits.len().min(10)]);
}
