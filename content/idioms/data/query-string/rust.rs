// cargo add url@2.5.9
use std::collections::HashMap;
use url::form_urlencoded::{Serializer, parse};

fn main() {
    let query = Serializer::new(String::new())
        .extend_pairs([("page", "2"), ("q", "fish & chips")])
        .finish();
    println!("{query}");
    let params: HashMap<_, _> = parse(query.as_bytes()).collect();
    println!("{}", params["q"]);
}
