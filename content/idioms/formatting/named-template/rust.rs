// cargo add regex@1.13.2
use regex::{Captures, Regex};
use std::collections::HashMap;

fn main() {
    let template = "Dear {name}, order {order} has shipped.";
    let values =
        HashMap::from([("name", "Ada"), ("order", "A-17")]);
    let field = Regex::new(r"\{(\w+)\}").unwrap();
    let text =
        field.replace_all(template, |c: &Captures| values[&c[1]]);
    println!("{text}");
}
