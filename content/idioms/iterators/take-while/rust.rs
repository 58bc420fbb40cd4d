fn main() {
    let temps = [-4, -2, 3, -1, 6];
    let frost: Vec<_> =
        temps.iter().take_while(|&&t| t < 0).collect();
    let after: Vec<_> =
        temps.iter().skip_while(|&&t| t < 0).collect();
    println!("{frost:?}\n{after:?}");
}
