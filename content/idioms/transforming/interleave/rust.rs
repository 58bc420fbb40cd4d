fn main() {
    let hosts = ["Ada", "Bo", "Cy"];
    let guests = ["Xi", "Yan"];
    let seats: Vec<_> = hosts
        .iter()
        .zip(&guests)
        .flat_map(|(a, b)| [a, b])
        .collect();
    println!("{seats:?}");
}
