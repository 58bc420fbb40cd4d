use std::collections::BTreeMap;

fn main() {
    let mut pets = BTreeMap::from([("ann", vec!["cat"])]);
    for (owner, pet) in [("ann", "dog"), ("bo", "fish")] {
        if !pets.contains_key(owner) {
            pets.insert(owner, vec![]);
        }
        pets[owner].push(pet);
    }
    println!("{pets:?}");
}
