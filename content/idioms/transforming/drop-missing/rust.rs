fn main() {
    let readings = [Some(4), None, Some(0), None, Some(7)];

    let present: Vec<i32> =
        readings.into_iter().flatten().collect();
    println!("{present:?}");
}
