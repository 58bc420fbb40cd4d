use std::collections::BTreeMap;

fn main() {
    let menu = BTreeMap::from([
        ("soups", vec!["leek", "miso"]),
        ("cakes", vec!["plum"]),
    ]);
    for (course, dishes) in &menu {
        println!("{course}");
        for dish in dishes {
            println!("- {dish}");
        }
    }
}
