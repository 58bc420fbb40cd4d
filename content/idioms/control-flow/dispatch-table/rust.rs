use std::collections::HashMap;

fn main() {
    let mut filters: HashMap<_, fn(&str) -> String> =
        HashMap::new();
    filters.insert("upper", |s| s.to_uppercase());
    filters.insert("twice", |s| s.repeat(2));

    for name in ["upper", "twice", "blur"] {
        match filters.get(name) {
            Some(apply) => println!("{}", apply("ha")),
            None => println!("no filter {name}"),
        }
    }
}
