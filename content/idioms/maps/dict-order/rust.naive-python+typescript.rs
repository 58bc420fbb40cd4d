use std::collections::HashMap;

fn main() {
    let elements = "H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar";

    let grams: HashMap<_, _> =
        elements.split(' ').map(|element| (element, 0)).collect();
    println!("{:?}", grams.keys());
}
