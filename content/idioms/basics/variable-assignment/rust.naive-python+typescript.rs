fn main() {
    let seats = 40;
    let status = "open";
    println!("{status} {seats}");
    status = "boarding";
    println!("{status} {seats}");
}
