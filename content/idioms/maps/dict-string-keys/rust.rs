use std::collections::HashMap;

fn main() {
    let row = HashMap::from([
        ("name".to_string(), "Ada"),
        ("city".to_string(), "London"),
    ]);
    println!("{} of {}", row["name"], row["city"]);
}
