use std::collections::HashMap;

fn main() {
    let mut filters = HashMap::new();
    filters.insert("upper", |s: &str| s.to_uppercase());
    filters.insert("twice", |s: &str| s.repeat(2));

    for name in ["upper", "twice", "blur"] {
        match filters.get(name) {
            Some(apply) => println!("{}", apply("ha")),
            None => println!("no filter {name}"),
        }
    }
}
