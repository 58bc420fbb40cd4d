fn route(vehicle: &str, stops: &[&str]) {
    println!("{vehicle} calls at {} stops", stops.len());
}

fn main() {
    let stops = vec!["Bath", "Frome", "Wells"];
    route("bus", &stops);
}
