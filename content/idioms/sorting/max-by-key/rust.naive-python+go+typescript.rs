fn main() {
    let towns = ["Bath", "Leeds", "Ely", "Derby"];

    let longest = towns.iter().max_by_key(|town| town.len());
    let shortest = towns.iter().min_by_key(|town| town.len());
    println!("{longest:?}");
    println!("{shortest:?}");
}
