fn main() {
    let stop = ("Lisbon", (38.7, -9.1), 4);
    let (name, (lat, _), ..) = stop;
    println!("{name} {lat}");
}
